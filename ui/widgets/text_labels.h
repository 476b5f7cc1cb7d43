#pragma once

#include <QStringList>
#include <QVariant>

class QLabel;
class QWidget;

namespace evolute {

/// A message of the engine as a sentence: with a capital and a full stop.
QString sentence(QString message);

/// Several, one after another.
QString sentences(QStringList messages);

/// A label that never takes its text for markup. `role` picks its look in the style sheet.
QLabel* plainLabel(const QString& text, const char* role = "");
QLabel* wrappedLabel(const QString& text, const char* role = "");

/// A line or two of warnings under a view, hidden while there are none.
QLabel* notesLabel();
void showNotes(QLabel& label, const QStringList& messages);

/// Sets a property by which the style sheet selects, and restyles the widget.
void setStyleProperty(QWidget& widget, const char* name, const QVariant& value);

} // namespace evolute
