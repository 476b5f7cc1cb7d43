#include "core/project/file/lesson_file.h"
#include "tests/app/program.h"

#include <QRegularExpression>
#include <QUrl>

namespace evolute::test {

class LessonCommand : public Program {
protected:
    /// Opens a page in headless Chromium with `script` added to it, and returns what that says.
    QStringList inBrowser(const QString& page, const QByteArray& script) const
    {
        const QByteArray helpers = R"(
            const said = [];
            window.onerror = message => said.push("error " + message);
            const say = (...parts) => said.push(parts.join(" "));
            const one = selector => [...document.querySelectorAll(selector)].find(found => found.offsetParent !== null);
            const slide = (id, stop) => { one(id).value = stop; one(id).dispatchEvent(new Event("input")); };
            const shown = id => one(id).previousElementSibling.textContent;)";
        const QString path = folder.write("driven.html", readFile(folder.path(page)) + "<script>" + helpers +
                                                             "try {" + script +
                                                             R"(} catch (fault) { say("error", fault); }
                                 document.documentElement.textContent = "BEGIN" + said.join("|") + "END";</script>)");
        const Outcome browser =
            run("--headless --no-sandbox --disable-gpu --disable-background-networking --no-first-run "
                "--force-prefers-reduced-motion --window-size=390,844 --user-data-dir=profile --dump-dom " +
                    QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded),
                "chromium");
        const QString dom = QString::fromStdString(browser.out).replace(u'−', '-');
        EXPECT_TRUE(dom.contains("BEGIN")) << "Chromium is needed, and said: " << browser.err;
        return dom.section("BEGIN", 1).section("END", 0, 0).split('|', Qt::SkipEmptyParts);
    }
};

TEST_F(LessonCommand, InABrowserBothSlidersGiveTheEnginesLever)
{
    ASSERT_EQ(run("lesson what-gz-is -o page.html").status, 0);
    const QStringList lines = inBrowser("page.html", R"(
        for (let stop = 3; stop < 180; stop += 7) {
            const picture = one("#drawing").toDataURL();
            slide("#main", stop);
            slide("#kg", stop % 31);
            say(parseFloat(shown("#main").replace("−", "-")), parseFloat(shown("#kg")), one("#figure-gz").textContent,
                picture !== one("#drawing").toDataURL());
        })");
    ASSERT_EQ(lines.size(), 26) << lines.join('\n');
    std::set<QString> heights;
    for (const QString& line : lines) {
        const QStringList parts = line.split(' ');
        const double heel = parts[0].toDouble() * degree;
        const QJsonValue b = run("section --rectangle 2.2,1.3 --draft 0.6 --format json --heel=" + parts[0])
                                 .json()["rows"][0]["b"];
        EXPECT_NEAR(
            parts[2].toDouble(),
            b[0].toDouble() * std::cos(heel) + (b[1].toDouble() - parts[1].toDouble()) * std::sin(heel), 1e-3)
            << line;
        EXPECT_EQ(parts[4], "true");
        heights.insert(parts[1]);
    }
    EXPECT_GT(heights.size(), 20U);
}

TEST_F(LessonCommand, InABrowserAnExerciseIsCheckedAndTheLessonsTextStaysText)
{
    folder.write("mine.json",
                 R"({"format": "evolute-lesson", "version": 2, "title": "<i>@data@</i>", "steps": [
        {"caption": "</script><img src=x> & %1", "breadth": 3, "draft": 0.5, "kg": 1,
         "exercise": {"question": "<b>GM?", "answer": "gm0", "working": "<u>KM is {km}."}},
        {"caption": "", "exercise": {"question": "Which?", "choices": ["<a>", "b"], "answer": 2}}]})");
    ASSERT_EQ(run("lesson mine.json -o page.html").status, 0);
    EXPECT_EQ(inBrowser("page.html", R"(
        say(document.querySelectorAll("i, img, u, a").length, one(".caption").textContent.length, document.title.length);
        for (const typed of ["x", "0.8", "0,755 m"]) {
            say(one("#figure-gm0").textContent);
            one("input[type=text]").value = typed;
            one(".check").click();
            say(one(".verdict").textContent);
        }
        say(one("#figure-gm0").textContent, one(".solution").textContent.length);
        one("#next").click();
        one(".choice").click();
        say(one(".solution") === undefined);
        one(".choice + .choice").click();
        say(one(".verdict").textContent);)"),
              QStringList({"0 25 13", "?", "Type a number.", "?",
                           "That is not right. Try again, or show the working.", "?", "That is right.",
                           "0.750 m 24", "true", "That is right."}));
}

TEST_F(LessonCommand, EveryLessonIsOneSmallPageThatRunsOnAPhone)
{
    const QJsonArray rows = run("lesson --list --format json").json()["rows"].toArray();
    ASSERT_EQ(rows.size(), readyLessonPaths().size());
    for (const QJsonValueConstRef row : rows) {
        const QString name = row.toObject()["name"].toString();
        ASSERT_EQ(run("lesson -o page.html " + name).status, 0) << name;
        const QString page = readFile(folder.path("page.html"));
        EXPECT_LT(page.toUtf8().size(), 2'000'000);
        EXPECT_FALSE(page.contains(QRegularExpression(R"(https?:|src=|url\(|@import)"))) << name;
        EXPECT_EQ(inBrowser("page.html", R"(
            document.body.style.width = "390px";
            for (let more = true; more; one("#next").click()) {
                one(".reveal")?.click();
                for (const stop of [0, 999]) for (const id of ["#main", "#kg"]) slide(id, stop);
                if (/NaN|undefined/.test(document.body.innerText) || document.body.scrollWidth > 390) say(one("#count").textContent);
                more = !one("#next").disabled;
            }
            say("done");)"),
                  QStringList{"done"})
            << name;
    }
}

TEST_F(LessonCommand, FaultsAreNamed)
{
    folder.write(
        "hull.json",
        R"({"format": "evolute-lesson", "version": 1, "title": "t", "steps": [{"caption": "", "topic": "ship", "draft": 5}]})");
    folder.write(
        "sunk.json",
        R"({"format": "evolute-lesson", "version": 1, "title": "t", "steps": [{"caption": ""}, {"caption": "", "draft": 9}]})");
    for (const auto& [arguments, reason] : {std::pair("nothing -o a.html", "lesson --list"),
                                            {"gust -o a.txt", ".html, .pdf or .gif"},
                                            {"gust -o a.gif --step 40", "last step"},
                                            {"gust -o a.html --kind slides", "only for a PDF"},
                                            {"gust -o a.pdf --seed 1.5", "whole number"},
                                            {"hull.json -o a.html", "--ship"},
                                            {"sunk.json -o a.html", "step 2"}}) {
        const Outcome outcome = run(QStringLiteral("lesson ") + arguments);
        EXPECT_EQ(outcome.status, 2) << arguments;
        EXPECT_THAT(outcome.err, HasSubstr(reason));
    }
    EXPECT_EQ(run("lesson hull.json -o a.html --ship box.csv").status, 0);
}

} // namespace evolute::test
