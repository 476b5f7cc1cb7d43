#pragma once

#include "ui/widgets/fields/number_field.h"

#include <QDialog>

class QHBoxLayout;

namespace evolute {

/// A small dialog of fields. It stays open, and says why, until its values can be used.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget& parent, const QString& title, const QString& explanation);

    NumberField& addField(const Column& column, Value value, const Units& units);
    /// A label with a control at its right.
    void addRow(const QString& label, QWidget* widget);
    void add(QWidget* widget);
    void addPreview(QWidget* widget);

    /// Shows the dialog. OK calls `apply`, which may throw Error. Returns whether that succeeded.
    bool run(std::function<void()> apply);
    void accept() override;

private:
    QHBoxLayout* m_columns;
    QVBoxLayout* m_fields;
    QLabel* m_problem;
    std::function<void()> m_apply;
};

} // namespace evolute
