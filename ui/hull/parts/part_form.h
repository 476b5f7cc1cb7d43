#pragma once

#include "ui/hull/parts/part_editor.h"

#include <QWidget>

class QVBoxLayout;

namespace evolute {

/// The dimensions and settings of the chosen part.
class PartForm : public QWidget {
    Q_OBJECT

public:
    explicit PartForm(PartEditor& editor);

private:
    using Applies = bool (*)(const Part&);
    template <typename Item>
    using Getter = std::function<Item(const Part&)>;
    template <typename Item>
    using Setter = std::function<void(Part&, Item)>;

    void addSettings(QVBoxLayout& rows);
    void addDimensions(QVBoxLayout& rows);
    QWidget* makeOutlineTable();

    QWidget* numberField(const Column& column, const Getter<double>& get, const Setter<double>& set,
                         Applies applies = nullptr);
    QWidget* choiceField(const QString& title, const QString& meaning, const Getter<QStringList>& names,
                         const Getter<int>& get, const Setter<int>& set, Applies applies = nullptr);
    QWidget* tickField(const QString& title, const QString& meaning, bool Part::*flag);
    /// Calls `show` whenever there is a chosen part to which the widget applies, and else hides that.
    QWidget* following(QWidget* widget, Applies applies, const std::function<void(const Part&)>& show);

    PartEditor& m_editor;
};

} // namespace evolute
