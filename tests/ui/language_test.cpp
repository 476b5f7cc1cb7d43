#include "tests/ui/window.h"

#include "core/base/language.h"
#include "core/io/offsets/offset_reader.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/loads_reader.h"
#include "core/project/file/project_file.h"

#include <QCheckBox>
#include <QLabel>
#include <QMenuBar>
#include <QScrollArea>
#include <QSettings>
#include <QStyleOptionComboBox>
#include <QTranslator>

namespace evolute::test {
namespace {

/// Comes after the real translators, and so hears of each text that they lack.
class GapFinder : public QTranslator {
public:
    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* text, const char* /*comment*/,
                      int /*count*/) const override
    {
        if (context[0] != 'Q' && QString(text).contains(QRegularExpression("[a-z][a-z]"))) {
            const std::scoped_lock lock(m_mutex);
            gaps << QString(context) + ": " + text;
        }
        return {};
    }

    mutable QStringList gaps;

private:
    mutable std::mutex m_mutex;
};

/// It is a base of the fixture, so that the window is made in that language.
struct Speaking {
    explicit Speaking(const QString& code)
    {
        QCoreApplication::installTranslator(&finder);
        useLanguage(code, preferredLanguage({code}).locale);
    }
    ~Speaking() { useLanguage("en", QLocale::c()); }
    Q_DISABLE_COPY_MOVE(Speaking)

    GapFinder finder;
};

/// The words of a widget that has too little room for them; otherwise nothing.
QString clippedText(const QWidget& widget)
{
    const QFontMetrics metrics = widget.fontMetrics();
    const auto unless = [](bool fits, const QString& text) { return fits ? QString() : text; };
    if (const auto* label = qobject_cast<const QLabel*>(&widget))
        return unless(label->wordWrap() ? label->heightForWidth(label->width()) <= label->height() + 2
                                        : label->sizeHint().width() <= label->width() + 1,
                      label->text());
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget))
        return unless(button->sizeHint().width() <= button->width() + 2, button->text());
    if (const auto* line = qobject_cast<const QLineEdit*>(&widget))
        return unless(metrics.horizontalAdvance(line->placeholderText()) <= line->width() - 12,
                      line->placeholderText());
    if (const auto* box = qobject_cast<const QComboBox*>(&widget))
        return unless(metrics.horizontalAdvance(box->currentText()) <= box->width() - 24, box->currentText());
    if (const auto* bar = qobject_cast<const QTabBar*>(&widget))
        return unless(bar->sizeHint().width() <= bar->width() + 2, "tabs from " + bar->tabText(0));
    if (qobject_cast<const QScrollArea*>(&widget))
        return unless(static_cast<const QScrollArea&>(widget).widget()->width() <= widget.width(),
                      "the column with " + widget.findChild<QLabel*>()->text());
    return {};
}

class Translated : public testing::WithParamInterface<const char*>, public Speaking, public Window {
protected:
    Translated() : Speaking(GetParam()) {}

    void look()
    {
        settle();
        for (QToolButton* fold : front().findChildren<QToolButton*>("fold"))
            if (fold->isVisible())
                fold->setChecked(true);
        settle();
        for (const QWidget* widget : front().findChildren<QWidget*>())
            if (const QString text = widget->isVisible() ? clippedText(*widget) : QString(); !text.isEmpty())
                clipped << text + " (" + QString::number(widget->width()) + " px)";
        EXPECT_EQ(window.size(), QSize(1280, 720));
    }

    /// Opens every tab that is in sight, and the tabs that those bring.
    void lookUnderTabs(QList<QTabBar*> seen = {})
    {
        look();
        QList<QTabBar*> fresh = front().findChildren<QTabBar*>();
        fresh.removeIf([&](QTabBar* bar) { return !bar->isVisible() || seen.contains(bar); });
        for (QTabBar* bar : fresh) {
            const int first = bar->currentIndex();
            for (int i = 0; i < bar->count(); ++i) {
                if (i != first && bar->isTabVisible(i)) {
                    bar->setCurrentIndex(i);
                    lookUnderTabs(seen + fresh);
                }
            }
            bar->setCurrentIndex(first);
            settle();
        }
    }

    QStringList clipped;
};

TEST_P(Translated, NoWordIsMissingOrClipped)
{
    for (const QString& page : MainWindow::pageKeys()) {
        window.showPage(page);
        lookUnderTabs();
    }
    window.showPage("classroom");
    auto& lessons = find<QComboBox>(QCoreApplication::translate("evolute::LessonBar", "Lesson"));
    for (int i = 1; i < lessons.count(); ++i) {
        choose(lessons.accessibleName(), lessons.itemText(i));
        look();
    }
    window.showPage("digitizer");
    clickButton(QCoreApplication::translate("evolute::DigitizerPage", "Example: a stability curve"));
    lookUnderTabs();
    clickButton(QCoreApplication::translate("evolute::DigitizerPage", "2  Calibrate"));
    look();
    for (const Qt::Key key : {Qt::Key_P, Qt::Key_N}) {
        inNextDialog([&] { look(); });
        press(key, Qt::ControlModifier);
        activate();
    }
    window.document().reset(projectOf("Biran", biransShip()));
    window.showPage("stability");
    lookUnderTabs();

    clipped.removeDuplicates();
    EXPECT_EQ(joined(clipped), "");
    finder.gaps.removeDuplicates();
    EXPECT_EQ(QString(GetParam()) == "en" ? "" : joined(finder.gaps), "");
}

TEST_P(Translated, EitherDecimalMarkIsTypedAndFilesHaveAPoint)
{
    openBox();
    const QString mark = QString(GetParam()) == "en" ? "." : ",";
    enter("kg", "7.25");
    EXPECT_EQ(figure("gm"), "1" + mark + "083 m");
    enter("kg", "8,5");
    EXPECT_EQ(figure("gm"), "-0" + mark + "167 m");
    EXPECT_THAT(projectText(project()).toStdString(), HasSubstr("8.5"));
}

TEST_P(Translated, TablesCopiedWithTheirHeadingsAreReadBack)
{
    const auto copied = [&] {
        find<QTableView>().setFocus();
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        return parseTableText(QApplication::clipboard()->text()).sheet;
    };
    Warnings warnings;
    window.showPage("hull");
    settle();
    const Sheet grid = copied();
    const Station read =
        readOffsets(grid, detectLayout(grid, {}, warnings), {}, warnings).offsets.stations.at(10);
    EXPECT_NEAR(read.points.back().z, project().hull.offsets.stations[10].points.back().z, 1e-3);
    EXPECT_NEAR(read.camber, project().hull.offsets.stations[10].camber, 1e-3);
    window.showPage("loading");
    settle();
    EXPECT_EQ(readLoads(copied(), warnings).cases.at(0).weights.at(0).mass, 6000);
}

INSTANTIATE_TEST_SUITE_P(Languages, Translated, testing::Values("en", "es", "nb"),
                         [](const auto& instance) { return std::string(instance.param); });

} // namespace

TEST_F(Window, ALanguageFromTheMenuWaitsForUnsavedWork)
{
    enter("kg", "3");
    inNextDialog([&] { clickButton("Cancel"); });
    trigger("Español");
    EXPECT_FALSE(window.wantsNewLanguage());
    EXPECT_EQ(project().condition.kg, 3);
    EXPECT_EQ(QSettings().value("language"), "es");
    EXPECT_THAT(banner(), HasSubstr("next start"));
    QSettings().remove("language");
}

} // namespace evolute::test
