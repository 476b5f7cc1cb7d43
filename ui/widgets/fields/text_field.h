#pragma once

#include <QWidget>

#include <functional>

class QLabel;
class QLineEdit;

namespace evolute {

/// A labelled field for what is more than one number, such as a position or a date. A wrong entry stays where
/// it was typed, marked, with the reason beneath.
class TextField : public QWidget {
    Q_OBJECT

public:
    /// `take` is given each entry, and throws Error to refuse it.
    TextField(const QString& title, const QString& meaning, std::function<void(const QString&)> take);
    ~TextField() override;

    /// Leaves alone what is being typed.
    void setText(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showText(const QString& problem = {});

    QString m_text;
    QLineEdit* m_edit;
    QLabel* m_problem;
};

} // namespace evolute
