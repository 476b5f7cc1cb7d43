#pragma once

#include "ui/hull/shaping/line_editor.h"

#include <QWidget>

class QListWidget;

namespace evolute {

class HandleModel;
class TableView;

/// The list of the long lines and of the sections' figures, with the numbers of the chosen one.
class LongLinesView : public QWidget {
    Q_OBJECT

public:
    explicit LongLinesView(LineEditor& lines);

private:
    QWidget* makeButtons();
    void follow();
    QString hint() const;
    void askForChine();

    LineEditor& m_lines;
    QListWidget* m_list;
    HandleModel* m_model;
    TableView* m_table;
};

} // namespace evolute
