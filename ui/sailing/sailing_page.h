#pragma once

#include "ui/document/page.h"

class QTabBar;

namespace evolute {

class BoatControls;
class PolarStudy;
class VoyageStudy;

/// A boat's polar, and her voyage through wind and current.
class SailingPage : public Page {
    Q_OBJECT

public:
    SailingPage(Document& document, Results& results);

    /// A polar, or NetCDF files.
    void openFiles(const QStringList& paths);
    QString otherSubject() const override;

private:
    void refresh();

    PolarStudy* m_polar;
    VoyageStudy* m_voyage;
    BoatControls* m_boat;
    QTabBar* m_tabs;
};

} // namespace evolute
