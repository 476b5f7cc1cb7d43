#include "ui/sailing/sailing_page.h"

#include "core/io/files.h"
#include "ui/sailing/boat_controls.h"
#include "ui/sailing/polar_view.h"
#include "ui/sailing/voyage_controls.h"
#include "ui/sailing/voyage_view.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"

#include <QTabBar>

namespace evolute {

SailingPage::SailingPage(Document& document, Results& results)
    : Page(document, results), m_polar(new PolarStudy(document, results, this)),
      m_voyage(new VoyageStudy(*m_polar, this)), m_boat(new BoatControls(*m_polar)),
      m_tabs(arrangeTabs(
          {{tr("Polar"), besideControls(m_boat, new PolarView(*m_polar))},
           {tr("Voyage"), besideControls(new VoyageControls(*m_voyage), new VoyageView(*m_voyage))}}))
{
    connect(m_tabs, &QTabBar::currentChanged, this, &SailingPage::refresh);
    follow(document, &Document::changed, [this] { refresh(); });
    connect(&results, &Results::stabilityChanged, this, [this] {
        if (isVisible() && (project().sailing.onShip || m_tabs->currentIndex() == 0))
            refresh();
    });
}

QString SailingPage::otherSubject() const
{
    return project().sailing.onShip && !project().sailing.table ? QString() : m_polar->name();
}

void SailingPage::refresh()
{
    m_polar->update(m_tabs->currentIndex() == 0);
    if (m_tabs->currentIndex() == 1)
        m_voyage->update();
    else
        m_voyage->setPlaying(false);
}

void SailingPage::openFiles(const QStringList& paths)
{
    const bool isPolar = extensionOf(paths.front()) == "pol";
    m_tabs->setCurrentIndex(isPolar ? 0 : 1);
    if (!isPolar)
        return m_voyage->openData(paths);
    openPath(*this, tr("Open a polar"), paths.front(),
             [this](const QString& path, Warnings& warnings) { m_boat->openPolar(path, warnings); });
}

} // namespace evolute
