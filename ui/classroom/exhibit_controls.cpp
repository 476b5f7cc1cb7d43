#include "ui/classroom/exhibit_controls.h"

#include "ui/classroom/body_chooser.h"
#include "ui/classroom/exhibit_sliders.h"
#include "ui/classroom/experiments/dial_sliders.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

namespace evolute {

ExhibitControls::ExhibitControls(Stage& stage) : m_stage(stage)
{
    addTopics();
    add(new BodyChooser(stage));
    addRules();
    using enum ExhibitSlider;
    add(dialSliders(stage, Qt::Vertical));
    for (const ExhibitSlider kind : {Step, Heel, Kg, Draft, Breadth, Depth, Share, Station})
        add(exhibitSlider(kind, stage));

    QLabel* hint = wrappedLabel({}, "muted");
    QWidget* layers = makeLayers();
    add(hint);
    add(layers);
    connect(&stage, &Stage::changed, this, [&stage, hint, layers] {
        const Exhibit& exhibit = stage.exhibit();
        const bool integrates = exhibit.topic == Exhibit::Topic::Integration;
        const bool hasCorners =
            exhibit.topic == Exhibit::Topic::Section && exhibit.shape == Exhibit::Shape::Polygon;
        hint->setText(integrates ? tr("KG and the draught give BM and GM for a hull with this waterline, "
                                      "upright sides and a flat bottom.\n\nA table is compared with the "
                                      "polygon through its points. A fair hull is a little fuller than that.")
                      : hasCorners
                          ? tr("Drag a corner. Double-click an edge to add one, or a corner to remove it.")
                          : QString());
        hint->setVisible(integrates || hasCorners);
        layers->setVisible(exhibit.isFloater());
    });
}

void ExhibitControls::addTopics()
{
    auto* topics = new QComboBox;
    topics->setAccessibleName(tr("Topic"));
    topics->addItems({tr("A floating section"), tr("The exact rectangle"), tr("A whole ship"),
                      tr("Rules of integration"), tr("Experiments on a barge")});
    add(topics);
    connect(topics, &QComboBox::activated, this,
            [this](int topic) { m_stage.chooseTopic(static_cast<Exhibit::Topic>(topic)); });
    connect(&m_stage, &Stage::changed, topics,
            [this, topics] { topics->setCurrentIndex(static_cast<int>(m_stage.exhibit().topic)); });
}

void ExhibitControls::addRules()
{
    auto* rules = new QComboBox;
    rules->addItems({tr("Trapezoids"), tr("Simpson's")});
    QWidget* row = labelled(tr("Rule"), rules);
    auto* own = new QCheckBox(tr("At the table's stations"));
    add(row);
    add(own);
    connect(rules, &QComboBox::activated, this, [this](int rule) {
        m_stage.edit(tr("Change the rule"),
                     [rule](Exhibit& exhibit) { exhibit.rule = static_cast<IntegrationRule>(rule); });
    });
    connect(own, &QCheckBox::clicked, this, [this](bool on) {
        m_stage.edit(tr("Change the step"), [on](Exhibit& exhibit) { exhibit.intervals = on ? 0 : 10; });
    });
    connect(&m_stage, &Stage::changed, this, [this, rules, row, own] {
        const Exhibit& exhibit = m_stage.exhibit();
        const bool isTable =
            exhibit.waterline == Exhibit::Waterline::Tanker || exhibit.waterline == Exhibit::Waterline::Table;
        row->setVisible(exhibit.topic == Exhibit::Topic::Integration);
        own->setVisible(!row->isHidden() && (isTable || exhibit.intervals == 0));
        own->setChecked(exhibit.intervals == 0);
        rules->setCurrentIndex(static_cast<int>(exhibit.rule));
    });
}

QWidget* ExhibitControls::makeLayers()
{
    // In the order of Exhibit::Layer.
    const std::vector<std::pair<QString, QString>> names{
        {tr("B"), tr("The centre of buoyancy")},
        {tr("M"), tr("The metacentre: the centre of curvature of the B-curve")},
        {tr("G"), tr("The centre of gravity")},
        {tr("Z"), tr("The foot of the righting lever")},
        {tr("F"), tr("The centre of the waterline")},
        {tr("Forces"), tr("Weight and buoyancy")},
        {tr("Wedges"),
         tr("The immersed and emerged wedges. B moves parallel to the line between their centres")},
        {tr("B-curve"), tr("The path of B in a full turn")},
        {tr("Tangent"), tr("The tangent to the B-curve at B. It is parallel to the water")},
        {tr("M-curve"), tr("The path of M: the evolute of the B-curve")},
        {tr("Normals"), tr("The lines of buoyancy at every 3°. The M-curve is their envelope")},
        {tr("Circle"), tr("The circle of curvature at B, about M")},
        {tr("F-curve"), tr("The path of F, which every waterline touches")},
        {tr("Cusps"), tr("The cusps of the M-curve, where BM is at a maximum or a minimum")},
        {tr("Equilibria"), tr("Every heel at which B is in line with G")},
        {tr("Dry part"),
         tr("The curves of the dry part are those of B and M, scaled about the centre of the whole section")},
        {tr("Formulas"), tr("The exact formulas, with each range in its own colour")},
        {tr("φ₁ and φ₂"), tr("The heels at which a first and a second corner meet the water")},
        {tr("Swallowtails"), tr("The parts of the evolute between φ₁ and φ₂, when 45° is among them")},
        {tr("Triangle"), tr("Range II as a triangle turned 45°, with its whole hyperbola and Lamé curve")},
        {tr("Upright"), tr("The upright waterline, B₀ and M₀, and the tangent to the GZ curve")},
        {tr("BM = I/∇"), tr("The working from the wedges to the metacentric radius, for a unit length")},
    };
    auto* layers = new QWidget;
    auto* grid = new QGridLayout(layers);
    grid->setContentsMargins(0, 4, 0, 0);
    grid->setSpacing(2);
    auto* centres = new QHBoxLayout;
    grid->addLayout(centres, 0, 0, 1, 2);
    for (int i = 0; i < std::ssize(names); ++i) {
        const auto layer = static_cast<Exhibit::Layer>(i);
        auto* box = new QCheckBox(names[i].first);
        box->setToolTip(names[i].second);
        if (layer <= Exhibit::Layer::F) {
            box->setStyleSheet("spacing: 3px");
            centres->addWidget(box);
        } else {
            // The two that every body has go before those of the exact forms.
            const int place = layer >= Exhibit::Layer::Upright      ? i - 5
                              : layer >= Exhibit::Layer::Complement ? i + 2
                                                                    : i;
            grid->addWidget(box, (place - 3) / 2, (place - 3) % 2);
        }
        connect(box, &QCheckBox::clicked, this, [this, layer](bool on) {
            m_stage.edit(tr("Change the layers"), [&](Exhibit& exhibit) {
                if (!on)
                    exhibit.layers.erase(layer);
                else
                    exhibit.layers.insert(layer);
            });
        });
        connect(&m_stage, &Stage::changed, box, [this, box, layer] {
            box->setVisible(m_stage.exhibit().offers(layer));
            box->setChecked(m_stage.exhibit().shows(layer));
        });
    }

    auto* hold = new QCheckBox(tr("Turn the water, not the body"));
    grid->addWidget(hold, grid->rowCount(), 0, 1, 2);
    connect(hold, &QCheckBox::clicked, this, [this](bool on) {
        m_stage.edit(tr("Change the view"), [on](Exhibit& exhibit) { exhibit.holdBody = on; });
    });
    connect(&m_stage, &Stage::changed, hold, [this, hold] { hold->setChecked(m_stage.exhibit().holdBody); });

    auto* reach = new QComboBox;
    reach->setToolTip(tr("How much of the curves and the plot is drawn"));
    for (const int angle : {40, 60, 90, 180})
        reach->addItem(QStringLiteral("±%1°").arg(angle), angle);
    grid->addWidget(labelled(tr("Heel range"), reach), grid->rowCount(), 0, 1, 2);
    connect(reach, &QComboBox::activated, this, [this, reach] {
        m_stage.edit(tr("Change the view"),
                     [reach](Exhibit& exhibit) { exhibit.reach = reach->currentData().toInt() * degree; });
    });
    connect(&m_stage, &Stage::changed, reach, [this, reach] {
        reach->parentWidget()->setVisible(!m_stage.exhibit().isTabulated());
        reach->setCurrentIndex(reach->findData(qRound(m_stage.exhibit().reach / degree)));
    });
    return layers;
}

} // namespace evolute
