#include "core/base/text.h"
#include "core/io/files.h"
#include "ui/classroom/handouts/board.h"
#include "ui/classroom/handouts/handouts.h"
#include "ui/classroom/handouts/step_data.h"

namespace evolute {

namespace {

constexpr qsizetype largestPage = 2'000'000;

QString element(const char* name, const QString& html, const QString& attributes = {})
{
    return QStringLiteral("<%1%2>%3</%1>")
        .arg(name, attributes.isEmpty() ? attributes : ' ' + attributes, html);
}

QString textElement(const char* name, const QString& text, const QString& attributes = {})
{
    return element(name, text.toHtmlEscaped(), attributes);
}

QString exerciseHtml(const PosedStep& posed)
{
    const Exercise& exercise = *posed.step.exercise;
    QString answers;
    for (const QString& choice : exercise.choices)
        answers += textElement("button", choice, R"(type="button" class="choice")");
    if (posed.asksNumber())
        answers = element("label", posed.asked.title.toHtmlEscaped() +
                                       R"( <input type="text" autocomplete="off" size="8"> )" +
                                       posed.tableau.units().symbol(posed.asked.quantity).toHtmlEscaped()) +
                  textElement("button", Text::tr("Check"), R"(class="check")");
    return element("form",
                   textElement("p", exercise.question, R"(class="question")") +
                       element("div",
                               answers + textElement("button", Text::tr("Show the working"),
                                                     R"(type="button" class="reveal")"),
                               R"(class="answers")") +
                       element("p", {}, R"(class="verdict" role="status")") +
                       element("p",
                               textElement("b", posed.answerText()) + '\n' + exercise.working.toHtmlEscaped(),
                               R"(class="solution" hidden)"));
}

QString gridHtml(const ResultTable& table, const Units& units)
{
    QString cells;
    for (const Column& column : table.columns)
        cells += textElement("th", units.heading(column.title, column.quantity));
    QString rows = element("tr", cells);
    for (const std::vector<Value>& row : table.rows) {
        cells.clear();
        for (std::size_t k = 0; k < row.size(); ++k)
            cells += textElement("td", table.columns[k].cell(row[k], units));
        rows += element("tr", cells);
    }
    return element("table", rows, R"(class="grid")");
}

QString stepsHtml(const Handout& handout)
{
    QString html;
    for (const PosedStep& posed : handout.steps) {
        const std::optional<ResultTable> table = boardOf(posed.tableau).table;
        html += element("section", textElement("p", posed.step.caption, R"(class="caption")") +
                                       (posed.step.exercise ? exerciseHtml(posed) : QString()) +
                                       (table ? gridHtml(*table, posed.tableau.units()) : QString())) +
                '\n';
    }
    return html;
}

QByteArray pageWords()
{
    const std::vector<std::pair<const char*, QString>> words{
        {"count", Text::tr("%1 of %2")},
        {"at", Text::tr("at %1")},
        {"right", Text::tr("That is right.")},
        {"wrong", Text::tr("That is not right. Try again, or show the working.")},
        {"number", Text::tr("Type a number.")},
        {"buoyancy", Text::tr("Buoyancy")},
        {"weight", Text::tr("Weight")},
        {"left", Text::tr("turns it to the left")},
        {"turnsRight", Text::tr("turns it to the right")},
        {"upright", Text::tr("upright")},
        {"point", QLocale().decimalPoint()}};
    JsonMembers members;
    members.reserve(words.size());
    for (const auto& [key, text] : words)
        members.emplace_back(key, quotedJson(text));
    for (const auto& [key, ink] : {std::pair("paper", Ink::Paper),
                                   {"text", Ink::Text},
                                   {"muted", Ink::Muted},
                                   {"grid", Ink::Grid},
                                   {"accent", Ink::Accent},
                                   {"error", Ink::Error},
                                   {"water", Ink::Water},
                                   {"g", Ink::Gravity},
                                   {"b", Ink::Buoyancy},
                                   {"m", Ink::Metacentre},
                                   {"z", Ink::Lever},
                                   {"f", Ink::Area},
                                   {"out", Ink::First},
                                   {"circle", Ink::Second},
                                   {"in", Ink::Fourth}})
        members.emplace_back(QStringLiteral("ink_") + key, quotedJson(color(ink).name()));
    return jsonMembers(members);
}

QByteArray pageOf(const Handout& handout, double detail)
{
    PagePool pool;
    QByteArrayList steps;
    for (const PosedStep& posed : handout.steps)
        steps << withPlace(Text::tr("step %1").arg(steps.size() + 1),
                           [&] { return stepData(posed, pool, detail); });
    const auto file = [](const char* name) { return readFile(QStringLiteral(":/handout/") + name); };
    const auto text = [](const QString& words) { return words.toHtmlEscaped().toUtf8(); };
    const QHash<QByteArray, QByteArray> parts{
        {"language", Text::tr("en", "the code of this language").toUtf8()},
        {"title", text(handout.title)},
        {"style", file("page.css")},
        {"previous", text(Text::tr("Previous step"))},
        {"next", text(Text::tr("Next step"))},
        {"again", text(Text::tr("Start the step again"))},
        {"drawing", text(Text::tr("Afloat"))},
        {"plot", text(Text::tr("Plot"))},
        {"imprint", text(Text::tr("Made with Evolute %1, with the figures of seed %2.")
                             .arg(EVOLUTE_VERSION)
                             .arg(handout.seed))},
        {"steps", stepsHtml(handout).toUtf8()},
        {"data", jsonMembers({{"words", pageWords()}, {"steps", jsonList(steps)}, {"pool", pool.json()}})},
        {"script", file("draw.js") + file("floater.js") + file("page.js")}};
    // In one pass, so that nothing in a lesson's own text is taken for a place to fill.
    QByteArray page;
    const QByteArrayList pieces = file("page.html").split('@');
    for (qsizetype i = 0; i < pieces.size(); ++i)
        page += i % 2 == 0 ? pieces[i] : parts[pieces[i]];
    return page;
}

} // namespace

QByteArray lessonHtml(const Handout& handout, Warnings& warnings)
{
    const PaperColors colors;
    QByteArray page;
    for (const double detail : {1.0, 0.5, 0.2})
        if (page = pageOf(handout, detail); page.size() < largestPage)
            return page;
    warnings << Text::tr(
        "the page is larger than 2 MB, since the lesson is long; divide it to make it smaller");
    return page;
}

} // namespace evolute
