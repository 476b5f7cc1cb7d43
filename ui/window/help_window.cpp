#include "ui/window/help_window.h"

#include "ui/widgets/buttons.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"

#include <QAction>
#include <QHBoxLayout>
#include <QImageReader>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

namespace evolute {
namespace {

/// Qt's Markdown has no anchors at headings, no margins to speak of, and pictures at their full size.
class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser()
    {
        setFrameShape(QFrame::NoFrame);
        setOpenExternalLinks(true);
    }

    QVariant loadResource(int type, const QUrl& name) override
    {
        const QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage image = QImage::fromData(resource.toByteArray());
        if (image.isNull())
            return {};
        const double ratio = devicePixelRatioF();
        image = image.scaledToWidth(qRound(ratio * std::min(image.width(), pictureWidth)),
                                    Qt::SmoothTransformation);
        image.setDevicePixelRatio(ratio);
        return image;
    }

    static constexpr int pictureWidth = 720;

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override
    {
        QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
        document()->setDocumentMargin(18);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            dress(block);
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            if (auto* table = qobject_cast<QTextTable*>(frame))
                dress(*table);
        if (name.hasFragment())
            scrollToAnchor(name.fragment());
    }

private:
    static void dress(const QTextBlock& block)
    {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.hasProperty(QTextFormat::BlockCodeFence)) {
            format.setBackground(color(Ink::Window));
            format.setNonBreakableLines(false);
            format.setTopMargin(0);
            format.setBottomMargin(0);
        } else if (format.headingLevel() > 0) {
            format.setTopMargin(18);
            format.setBottomMargin(6);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames(
                {block.text().toLower().remove(QRegularExpression("[^a-z0-9 -]")).replace(' ', '-')});
            cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        }
        cursor.setBlockFormat(format);
    }

    static void dress(QTextTable& table)
    {
        QTextTableFormat format = table.format();
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderBrush(color(Ink::Border));
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setCellPadding(5);
        format.setTopMargin(6);
        format.setBottomMargin(6);
        table.setFormat(format);
    }
};

} // namespace

HelpWindow::HelpWindow(QWidget& parent) : QDialog(&parent), m_browser(new ManualBrowser)
{
    setWindowTitle(tr("Manual"));
    m_browser->setAccessibleName(windowTitle());
    auto* back = new QAction(tr("Back"), this);
    back->setShortcut(QKeySequence::Back);
    back->setEnabled(false);
    connect(back, &QAction::triggered, m_browser, &QTextBrowser::backward);
    connect(m_browser, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    auto* contents = new QAction(tr("Contents"), this);
    connect(contents, &QAction::triggered, this, [this] { showTopic("README.md#manual"); });

    auto* sought = new QLineEdit;
    sought->setPlaceholderText(tr("Find on this page"));
    sought->setAccessibleName(sought->placeholderText());
    addAction(sought->placeholderText(), QKeySequence::Find, sought, qOverload<>(&QWidget::setFocus));
    connect(sought, &QLineEdit::returnPressed, this, [this, sought] {
        QTextCursor found = m_browser->document()->find(sought->text(), m_browser->textCursor());
        if (found.isNull())
            found = m_browser->document()->find(sought->text());
        if (!found.isNull())
            m_browser->setTextCursor(found);
        setStyleProperty(*sought, "wrong", found.isNull() && !sought->text().isEmpty());
    });
    const auto calm = [sought] { setStyleProperty(*sought, "wrong", false); };
    connect(sought, &QLineEdit::textEdited, this, calm);
    connect(m_browser, &QTextBrowser::sourceChanged, this, calm);

    auto* row = new QHBoxLayout;
    row->addWidget(strongButton(back));
    row->addWidget(strongButton(contents));
    row->addWidget(plainLabel(tr("The manual is in English."), "muted"), 1);
    row->addWidget(sought);
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(row);
    rows->addWidget(framed(m_browser), 1);
    resize(ManualBrowser::pictureWidth + 140, parent.height() - 60);
}

void HelpWindow::showTopic(const QString& topic)
{
    show();
    raise();
    activateWindow();
    m_browser->setSource(QUrl("qrc:/manual/" + topic));
    m_browser->setFocus();
}

} // namespace evolute
