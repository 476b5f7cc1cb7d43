#pragma once

#include "ui/document/document.h"

namespace evolute {

/// What the list, the form and the drawings of parts share: the chosen part, and the one way to edit it.
class PartEditor : public QObject {
    Q_OBJECT

public:
    PartEditor(Document& document, QObject* parent);

    Document& document() const { return m_document; }
    const std::vector<Part>& parts() const { return m_document.project().hull.parts; }
    /// −1 if there are no parts.
    int chosenIndex() const { return std::min(m_chosen, static_cast<int>(parts().size()) - 1); }
    const Part* chosen() const { return chosenIndex() < 0 ? nullptr : &parts()[chosenIndex()]; }
    void choose(int index);

    /// True while the drawings edit parts, and not offsets.
    bool isActive() const { return m_active; }
    void setActive(bool active);

    /// Changes the chosen part in one undo step. Throws if it would be no solid.
    void edit(const QString& name, const std::function<void(Part&)>& change, Gesture gesture = Gesture::None);
    /// Adds parts under new names, and chooses the last. Throws if they are too many.
    void add(const std::vector<Part>& fresh);
    void removeChosen();

signals:
    /// The parts, the choice among them, or whether they are being edited.
    void changed();

private:
    Document& m_document;
    int m_chosen = 0;
    bool m_active = false;
};

} // namespace evolute
