#pragma once

#include "core/rules/verdict.h"
#include "ui/document/document.h"
#include "ui/widgets/tables/readouts.h"

class QToolButton;

namespace evolute {

/// Picks from a project the names of one ship's rule sets.
using RuleNames = std::function<QStringList&(Project&)>;

/// Chooses rule sets, by default the project's, and takes in users' own.
QToolButton* rulesButton(
    Document& document,
    const RuleNames& names = [](Project& project) -> QStringList& { return project.rules.names; });

/// The verdict in a word or two.
Readouts::Item verdictFigure(const Verdict& verdict);

} // namespace evolute
