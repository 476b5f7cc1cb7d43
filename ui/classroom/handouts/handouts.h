#pragma once

#include "core/classroom/posed_step.h"

#include <QPageSize>

namespace evolute {

// Hand-outs need a QGuiApplication, for the fonts, and are always in the light theme's colours.

/// A lesson with the figures of one seed.
struct Handout {
    /// Throws, naming the step, if one cannot be shown.
    Handout(const Lesson& lesson, unsigned seed, const std::shared_ptr<const Hull>& hull, UnitSystem system);

    QString title;
    unsigned seed;
    std::vector<PosedStep> steps;
};

/// As the step ends: with a body that is let go at rest.
Tableau endOf(const PosedStep& posed);

/// One page that needs no other file. The sliders of a long lesson get fewer stops, to keep it under 2 MB;
/// there is a warning if even that is not enough.
QByteArray lessonHtml(const Handout& handout, Warnings& warnings);

/// A slide for each step, and one more for each answer.
QByteArray lessonSlides(const Handout& handout);

/// The steps with room for the answers, and then the key on a page of its own.
QByteArray lessonWorksheet(const Handout& handout, const QPageSize& paper);

/// An animated GIF of the exhibit's main slider going to and fro.
QByteArray sweepFilm(const Tableau& tableau, const QString& caption);

} // namespace evolute
