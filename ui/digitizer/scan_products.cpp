#include "ui/digitizer/scan_products.h"

#include "core/digitizer/results/trace_results.h"
#include "core/digitizer/results/traced_booklet.h"
#include "ui/widgets/text_labels.h"

namespace evolute {

void makeTracedHull(ScanEditor& editor)
{
    Document& document = editor.document();
    try {
        Warnings warnings;
        const std::vector<Scan>& scans = document.project().scans;
        const auto hasStations = [](const Scan& scan) {
            return std::ranges::count(scan.traces, Trace::Kind::Station, &Trace::kind) > 0;
        };
        const auto other =
            std::ranges::find_if(scans, hasStations); // the present one may have only the profile
        const Scan& body = hasStations(*editor.scan()) || other == scans.end() ? *editor.scan() : *other;
        const HullShape shape{tracedOffsets(body, warnings, scans)};
        Project made = projectAround(body.name, shape, Hull(shape));
        document.edit(Text::tr("Make hull from body plan"), [&](Project& project) {
            made.scans = project.scans;
            made.booklet = project.booklet;
            made.rules.own = project.rules.own; // a traced curve may be held to them
            made.units = project.units;
            made.density = project.density;
            project = made;
        });
        editor.setShowsHull(true);
        emit editor.noted(sentences(warnings));
    } catch (const Error& error) {
        emit editor.noted(sentence(error.message()));
    }
}

void makeTracedShip(ScanEditor& editor)
{
    Document& document = editor.document();
    try {
        Warnings warnings;
        Booklet booklet = tracedBooklet(document.project().scans, document.project().density, warnings);
        document.edit(Text::tr("Make ship from cross curves"), [&](Project& project) {
            booklet.name = editor.scan()->name;
            if (project.hasHull())
                booklet.rules = RuleChoice().names;
            if (const std::optional<Booklet>& before = project.booklet; before && before->leverError > 0) {
                // The same ship, made again: what was typed for it stays.
                const Value displacement = booklet.particulars.displacement;
                booklet.kg = before->kg;
                booklet.fsc = before->fsc;
                booklet.rules = before->rules;
                booklet.particulars = before->particulars;
                if (const std::vector<double> masses = bookletDisplacements(booklet);
                    booklet.particulars.displacement < masses.front() ||
                    booklet.particulars.displacement > masses.back())
                    booklet.particulars.displacement = displacement;
            }
            project.booklet = booklet;
        });
        emit editor.noted({}); // its warnings stand beside the button
        document.showBooklet();
    } catch (const Error& error) {
        emit editor.noted(sentence(error.message()));
    }
}

} // namespace evolute
