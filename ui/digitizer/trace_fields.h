#pragma once

#include "ui/digitizer/scan_editor.h"

#include <QWidget>

class QGridLayout;
class QPushButton;

namespace evolute {

class NumberField;

/// What must be typed for the present kind of trace, and the button that puts its results to use.
class TraceFields : public QWidget {
    Q_OBJECT

public:
    explicit TraceFields(ScanEditor& editor);

    /// The heels between which a stability curve's area is wanted.
    std::pair<double, double> areaHeels() const;

signals:
    void areaHeelsChanged();

private:
    using Kind = Trace::Kind;

    void addStabilityFields();
    void addStationFields();
    void addBookletFields();
    /// Gives a widget the next half of a row, or a whole row, among those for these kinds.
    void add(QWidget* widget, std::vector<Kind> kinds, bool isWide = false);
    /// A field for the present trace. `set` may change more of its scan.
    NumberField* traceField(const Column& column, const QString& placeholder,
                            const std::function<Value(const Trace&)>& get,
                            const std::function<void(Scan&, Trace&, Value)>& set);
    NumberField* traceField(const Column& column, const QString& placeholder, Value Trace::*member);
    QPushButton* button(const QString& text, const QString& tip, const std::function<void()>& run);
    void refresh();

    struct Part {
        QWidget* widget;
        std::vector<Kind> kinds;
        bool isWide;
    };

    ScanEditor& m_editor;
    QGridLayout* m_grid;
    std::vector<Part> m_parts;
    std::optional<Kind> m_arrangedFor;
    NumberField* m_from = nullptr;
    NumberField* m_to = nullptr;
};

} // namespace evolute
