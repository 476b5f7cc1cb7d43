#pragma once

#include "core/base/result_table.h"
#include "ui/widgets/gesture.h"

#include <QWidget>

#include <functional>

class QLabel;
class QLineEdit;
class QVBoxLayout;

namespace evolute {

/// Reads a typed number, in the units on show unless it names its own, and returns it in SI units.
/// Either decimal mark will do. Throws if it is no number.
double parseTyped(const QString& text, Quantity quantity, const Units& units);

/// A labelled field for one quantity, in SI units. A wrong entry stays where it was typed, marked,
/// with the reason beneath; it is not passed on.
class NumberField : public QWidget {
    Q_OBJECT

public:
    /// The column's key becomes the object's name.
    explicit NumberField(const Column& column);
    ~NumberField() override;

    /// Sets what is shown, without any signal.
    virtual void setValue(Value value, const Units& units);
    Value value() const { return m_value; }
    /// Puts a note under it.
    void addBeneath(QWidget* widget);
    /// Keeps only the room for this unit, and so more for the title.
    void setUnitRoom(const QString& widest);
    void setTitle(const QString& title);
    /// Lets the field be left empty, and says what that means.
    void setPlaceholder(const QString& text);
    /// `check` throws Error to refuse a value.
    void setCheck(std::function<void(double)> check) { m_check = std::move(check); }
    void requirePositive();
    /// The reason that the present text is refused; empty if it is not.
    QString problem() const;
    /// Takes what has been typed, as leaving the field does.
    void commit();

signals:
    void edited(evolute::Value value, evolute::Gesture gesture);

protected:
    const Column& column() const { return m_column; }
    const Units& units() const { return m_units; }
    QVBoxLayout& rows() { return *m_rows; }
    /// Checks a value from the user, then shows it and passes it on.
    void offer(Value value, Gesture gesture);
    /// What the up and down keys add.
    virtual double step() const;
    bool eventFilter(QObject* watched, QEvent* event) override;

    void changeEvent(QEvent* event) override;

private:
    void fitWidths();
    void setProblem(const QString& reason);
    void showValue();

    Column m_column;
    Units m_units;
    Value m_value;
    QString m_widestUnit = QStringLiteral("lb/ft³");
    std::function<void(double)> m_check;
    QVBoxLayout* m_rows;
    QLabel* m_title;
    QLineEdit* m_edit;
    QLabel* m_unit;
    QLabel* m_problem;
};

} // namespace evolute
