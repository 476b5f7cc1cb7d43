#pragma once

#include "core/classroom/exhibit.h"

namespace evolute {

/// What a step asks. In its texts, `{key}` stands for that one of the exhibit's figures.
struct Exercise {
    /// A number of the exhibit that is drawn by lot, in a lesson file's units.
    struct Lot {
        QString key;
        double least = 0;
        double most = 0;
        double step = 1;

        bool operator==(const Lot&) const = default;
    };

    QString question;
    QString figure;          ///< The key of the answer. Empty for a prediction.
    double tolerance = 0.02; ///< As a share of the answer.
    QStringList choices;     ///< Of a prediction.
    int right = 0;
    QString working;
    std::vector<Lot> lots;  ///< By key.
    bool showsNext = false; ///< With the answer comes the next step's view, to show what happens.

    bool operator==(const Exercise&) const = default;
};

struct LessonStep {
    QString caption;
    Exhibit exhibit;
    double seconds = 0; ///< How long the exhibit takes to move here from the step before.
    bool letGo = false; ///< The body is then released.
    std::optional<Exercise> exercise;

    bool operator==(const LessonStep&) const = default;
};

struct Lesson {
    QString title;
    std::vector<LessonStep> steps; ///< At least one.

    bool operator==(const Lesson&) const = default;
};

} // namespace evolute
