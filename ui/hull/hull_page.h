#pragma once

#include "ui/document/page.h"

class QToolButton;

namespace evolute {

class Comparison;
class LinesView;
class OffsetEditor;
class Panel;
class PartEditor;
class ShadedView;

/// The offsets, their lines plan and a 3-D view, with the hydrostatics and GZ that follow from them.
class HullPage : public Page {
    Q_OBJECT

public:
    HullPage(Document& document, Results& results);

private:
    Panel* makeTablePanel();
    QWidget* makeMeshNotice();
    QWidget* makeConditionChoice();
    void addComb(Panel& panel);
    void showLines();
    void showShip();

    Worker m_worker;
    OffsetEditor* m_editor;
    PartEditor* m_parts;
    std::array<LinesView*, 2> m_lines;
    ShadedView* m_shaded;
    Comparison* m_comparison = nullptr;
};

} // namespace evolute
