#pragma once

#include "ui/classroom/stage.h"

#include <QComboBox>

namespace evolute {

/// Chooses what the present topic works on: a shape, a ship or a waterline, perhaps from a file.
class BodyChooser : public QComboBox {
    Q_OBJECT

public:
    explicit BodyChooser(Stage& stage);

private:
    struct Offer {
        QString name;
        bool isPresent;
        std::function<void()> choose;
    };

    void follow();
    std::vector<Offer> shapes();
    std::vector<Offer> ships();
    std::vector<Offer> experiments();
    std::vector<Offer> waterlines();
    void takeFigure(const Outline& outline);

    Stage& m_stage;
    std::vector<Offer> m_offers;
};

} // namespace evolute
