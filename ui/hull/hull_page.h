#pragma once

#include "ui/document/page.h"
#include "ui/hull/colouring.h"

class QToolButton;

namespace evolute {

class Comparison;
class LineEditor;
class OffsetEditor;
class Panel;
class PartEditor;
class SculptView;
class ShapingView;

/// The offsets, their lines plan and a 3-D view, with the hydrostatics and GZ that follow from them.
class HullPage : public Page {
    Q_OBJECT

public:
    HullPage(Document& document, Results& results);

private:
    Panel* makeTablePanel();
    QWidget* makeMeshNotice();
    QWidget* makeConditionChoice();
    Panel* makeShadedPanel();
    QWidget* makeTools();
    void showLines();
    void showShip();
    /// The 3-D view and the verdict, which wait until the lines are drawn so as not to take a core from them.
    void showTheRest();

    Worker m_worker;
    OffsetEditor* m_editor;
    PartEditor* m_parts;
    LineEditor* m_longLines;
    std::array<ShapingView*, 2> m_lines;
    SculptView* m_shaded;
    Colouring m_colouring;
    bool m_restIsDue = false;
    bool m_verdictIsDue = false;
    Comparison* m_comparison = nullptr;
};

} // namespace evolute
