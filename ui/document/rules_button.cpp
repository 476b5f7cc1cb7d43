#include "ui/document/rules_button.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/rules/finding_text.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/tick_menu.h"

#include "core/project/file/rule_file.h"
#include "ui/widgets/buttons.h"
#include <QTextDocument>
#include <QToolButton>

namespace evolute {

namespace {

void fillRulesMenu(QMenu& menu, QWidget& parent, Document& document, const RuleNames& names)
{
    menu.clear();
    Project present = document.project();
    const RuleChoice choice = present.rulesFor(names(present));
    const QStringList filters{Text::tr("Rule files (*.json)")};
    auto* copies = new QMenu(Text::tr("Save a copy to edit"), &menu);
    for (const QString& name : readyRuleNames + choice.own.keys()) {
        const RuleSet set = choice.set(name);
        const QString title = QString(set.title).replace('&', "&&");
        QAction* action = menu.addAction(title, &parent, [&document, names, name](bool on) {
            document.edit(Text::tr("Change the rules"), [&](Project& project) {
                names(project).removeAll(name);
                if (on)
                    names(project) << name;
            });
        });
        action->setCheckable(true);
        action->setChecked(choice.names.contains(name));
        action->setToolTip(
            Qt::convertFromPlainText(set.source.isEmpty() ? name : set.source, Qt::WhiteSpaceNormal));
        const QByteArray text = choice.own.contains(name)
                                    ? choice.own[name].toUtf8()
                                    : readyRuleText(name)
                                          .replace("\"name\": \"", "\"name\": \"my-")
                                          .replace("\n  \"title\": \"", "\n  \"title\": \"My ");
        copies->addAction(title, &parent, [&parent, name, filters, text] {
            saveAs(parent, Text::tr("Save rules"), name, filters,
                   [&](const QString& path) { writeFile(path, text); });
        });
    }
    menu.addSeparator();
    menu.addAction(Text::tr("Add a rule file…"), &parent, [&parent, &document, names, filters] {
        openOne(parent, Text::tr("Add rules"), filters, [&](const QString& path, Warnings&) {
            document.edit(Text::tr("Add rules"), [&](Project& project) {
                RuleChoice more = project.rulesFor(names(project));
                more.add(path);
                project.rules.own = more.own;
                names(project) = more.names;
            });
        });
    });
    menu.addMenu(copies);
}

} // namespace

QToolButton* rulesButton(Document& document, const RuleNames& names)
{
    auto* menu = new TickMenu;
    QToolButton* button = menuButton(Text::tr("Rules"), menu);
    menu->setParent(button, menu->windowFlags());
    menu->setToolTipsVisible(true);
    QObject::connect(menu, &QMenu::aboutToShow, button,
                     [menu, button, &document, names] { fillRulesMenu(*menu, *button, document, names); });
    return button;
}

Readouts::Item verdictFigure(const Verdict& verdict)
{
    Readouts::Item item{{"verdict", Text::tr("Verdict"), {}, Text::tr("The verdict under the chosen rules")},
                        Units().number({}, {})};
    const auto total = static_cast<int>(verdict.findings.size());
    const int failed = verdict.count(Finding::Outcome::Failed);
    if (total == 0)
        return item;
    if (verdict.passed() && verdict.isAwash)
        item = {item.column, Text::tr("Deck edge immersed"), Text::tr("all %1 met").arg(total), Ink::Warning};
    else if (verdict.passed())
        item = {item.column, Text::tr("Passes"), Text::tr("all %1 met").arg(total), Ink::Good};
    else if (failed > 0)
        item = {item.column, Text::tr("Fails"), Text::tr("%1 of %2 not met").arg(failed).arg(total),
                Ink::Error};
    else
        item = {item.column, Text::tr("Not known"),
                Text::tr("%1 of %2 need more data").arg(verdict.count(Finding::Outcome::Unknown)).arg(total),
                Ink::Warning};

    QStringList sides;
    for (const Finding& finding : verdict.findings)
        if (finding.outcome == Finding::Outcome::Failed)
            sides << sideName(finding);
    sides.removeDuplicates();
    if (sides.size() == 1 && sides.front() != sideName({}))
        item.note += ", " + sides.front();
    if (verdict.passed() && verdict.assumesWatertight) {
        item.note = Text::tr("if watertight");
        item.column.meaning +=
            '\n' + Text::tr("No downflooding angle is known. Give the openings, or type the angle.");
    }
    if (verdict.isProvisional() && (failed > 0 || verdict.passed())) {
        item.value += " †";
        item.note = verdict.assumesWatertight || failed > 0 ? Text::tr("provisional; %1").arg(item.note)
                                                            : Text::tr("provisional");
        item.ink = failed > 0 ? Ink::Error : Ink::Warning;
        item.column.meaning += '\n' + provisionalNote();
    }
    return item;
}

} // namespace evolute
