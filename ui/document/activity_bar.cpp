#include "ui/document/activity_bar.h"

#include "ui/document/worker.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/text_labels.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace evolute {

ActivityBar::ActivityBar(QWidget& window)
    : m_workers(window.findChildren<Worker*>()), m_label(plainLabel({})), m_progress(new QProgressBar),
      m_cancel(flatButton(nullptr))
{
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(160, 10);
    m_cancel->setText(tr("Cancel"));
    connect(m_cancel, &QToolButton::clicked, this, [this] {
        if (m_shown)
            m_shown->cancel();
    });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_label);
    row->addWidget(m_progress);
    row->addWidget(m_cancel);
    setFixedHeight(fontMetrics().height() + 4);
    hide();
    startTimer(100);
}

void ActivityBar::timerEvent(QTimerEvent* /*event*/)
{
    m_shown = std::ranges::max(m_workers, {}, &Worker::milliseconds);
    setVisible(m_shown->milliseconds() > 200);
    if (isHidden())
        return;
    const bool measured = m_shown->progress() > 0;
    m_label->setText(m_shown->activity());
    m_progress->setRange(0, measured ? 100 : 0);
    m_progress->setValue(qRound(100 * m_shown->progress()));
}

} // namespace evolute
