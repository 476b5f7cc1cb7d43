#include "ui/window/new_hull_dialog.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/project/hull_brief.h"
#include "ui/document/fields.h"
#include "ui/document/worker.h"
#include "ui/pictures/lines_canvas.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/fields/value_slider.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace evolute {

namespace {

/// The fields of a brief, beside the lines and the figures of the hull that it makes.
class BriefForm : public QObject {
public:
    BriefForm(FormDialog& dialog, UnitSystem system)
        : m_system(system), m_type(new QComboBox), m_length(new QComboBox),
          m_sliderRows(new QVBoxLayout), m_views{new LinesCanvas(LinesCanvas::View::Body),
                                                 new LinesCanvas(LinesCanvas::View::ProfileAndPlan)},
          m_figures(new Readouts(1.05)), m_worker(Text::tr("Drawing the lines"), this)
    {
        for (const HullForm& one : hullForms())
            m_type->addItem(one.title());
        dialog.addRow(Text::tr("Type"), m_type);
        m_length->addItems({Text::tr("Between perpendiculars"), Text::tr("Overall")});
        dialog.addRow(Text::tr("Length is measured"), m_length);
        addFields(dialog);

        auto* sliders = new QWidget;
        sliders->setLayout(m_sliderRows);
        m_sliderRows->setContentsMargins({});
        m_sliderRows->setSpacing(0);
        dialog.add(sliders);
        m_figures->setObjectName("preview");
        m_views[0]->setFixedSize(560, 210);
        m_views[1]->setMinimumSize(560, 230);
        dialog.addPreview(stacked({}, {m_figures, m_views[0], m_views[1]}, 2));

        connect(m_type, &QComboBox::currentIndexChanged, this, [this] { changeType(); });
        connect(m_length, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
        changeType();
    }

    const HullForm& form() const { return hullForms()[m_type->currentIndex()]; }

    HullBrief brief() const
    {
        HullBrief brief = m_shaping;
        brief.dimensions = inProportion(form(), m_typed[0], m_typed[1], m_typed[2], m_typed[3]);
        brief.isLengthOverall = m_length->currentIndex() == 1;
        return brief;
    }

private:
    struct Preview {
        LinesPlan plan;
        Hydrostatics figures;
        double lengthOverall;
    };

    Units units() const { return Units::display(m_system, brief().dimensions.length); }

    void addFields(FormDialog& dialog)
    {
        const std::array columns = dimensionColumns(true);
        for (std::size_t i = 0; i < m_fields.size(); ++i) {
            m_fields[i] = &dialog.addField(columns[i], {}, {});
            m_fields[i]->requirePositive();
            connect(m_fields[i], &NumberField::edited, this, [this, i](Value value) {
                m_typed[i] = value;
                refresh();
            });
        }
        m_displacement = &dialog.addField(hydrostaticColumn(&Hydrostatics::displacement), {}, {});
        m_displacement->setPlaceholder(Text::tr("any"));
        m_displacement->requirePositive();
        connect(m_displacement, &NumberField::edited, this, [this](Value value) {
            m_shaping.targets.displacement = value;
            refresh();
        });
    }

    void changeType()
    {
        m_shaping = {.targets = {.displacement = m_shaping.targets.displacement, .keepsBreadth = true}};
        qDeleteAll(std::exchange(m_sliders, {}));
        const auto add = [this](const Column& column, const std::function<void(Value)>& store) {
            m_sliders << new ValueSlider(column);
            m_sliderRows->addWidget(m_sliders.back());
            connect(m_sliders.back(), &NumberField::edited, this, [this, store](Value value) {
                store(value);
                refresh();
            });
        };
        add(hydrostaticColumn(&Hydrostatics::cp), [this](Value value) { m_shaping.targets.cp = value; });
        for (const FormSlider& slider : formSliders(form(), {form().usual}))
            add(slider.column, [this, member = slider.member](Value value) { m_shaping.*member = value; });
        refresh();
    }

    void showFields(const HullBrief& asked)
    {
        const MainDimensions& size = asked.dimensions;
        const std::array values{size.length, size.breadth, size.depth, size.draft};
        for (std::size_t i = 0; i < m_fields.size(); ++i)
            m_fields[i]->setValue(values[i], units());
        m_fields[0]->setTitle(dimensionColumns(!asked.isLengthOverall)[0].title);
        m_displacement->setValue(asked.targets.displacement, units());
        qsizetype next = 1;
        for (const FormSlider& slider : formSliders(form(), asked)) {
            const double digit = units().lastDigit(slider.column.quantity);
            m_sliders[next]->setRange(slider.low, slider.high);
            m_sliders[next++]->setValue(
                (asked.*slider.member).value_or(std::round(slider.usual / digit) * digit), units());
        }
    }

    void show(const Preview& preview)
    {
        for (LinesCanvas* view : m_views)
            view->setPlan(preview.plan, units());
        std::vector<Readouts::Item> items{
            {dimensionColumns(false)[0], units().text(Quantity::Length, preview.lengthOverall)}};
        using H = Hydrostatics;
        for (const auto member : {&H::displacement, &H::cb, &H::lcb, &H::kmt}) {
            const Column column = hydrostaticColumn(member);
            items.push_back({column, units().text(column.quantity, preview.figures.*member)});
        }
        m_figures->setItems(std::move(items));
        if (const Value cp = preview.figures.cp; cp && !m_shaping.targets.cp) {
            m_sliders[0]->setRange(*cp - 0.06, std::min(*cp + 0.06, 0.99));
            m_sliders[0]->setValue(std::round(*cp * 1000) / 1000, units());
        }
    }

    void refresh()
    {
        const auto refuse = [this](const QString& problem) {
            m_views[0]->setMessage(sentence(problem));
            m_views[1]->setMessage(QStringLiteral(" "));
            m_figures->setItems({});
        };
        try {
            showFields(brief());
        } catch (const Error& error) {
            m_worker.discard();
            return refuse(error.message());
        }
        m_worker.request(
            [type = &form(), asked = brief()](const Cancellation&) {
                const Project project = newProject(*type, asked);
                const Hull hull(project.hull, project.perpendiculars);
                return Preview{linesPlan(hull.bare(), project.hull, project.designDraft),
                               hydrostaticsAt(hull, hull.waterplane(project.designDraft), project.density),
                               hull.length()};
            },
            [this](const Preview& preview) { show(preview); }, refuse);
    }

    UnitSystem m_system;
    QComboBox* m_type;
    QComboBox* m_length;
    std::array<NumberField*, 4> m_fields{};
    NumberField* m_displacement = nullptr;
    QVBoxLayout* m_sliderRows;
    QList<ValueSlider*> m_sliders; ///< That of Cp, and then the type's own.
    std::array<LinesCanvas*, 2> m_views;
    Readouts* m_figures;
    std::array<Value, 4> m_typed;
    HullBrief m_shaping;
    Worker m_worker;
};

} // namespace

std::optional<Project> askForNewHull(QWidget& parent, UnitSystem system)
{
    FormDialog dialog(parent, Text::tr("New hull"),
                      Text::tr("Dimensions that you have not typed follow the length in proportion."));
    BriefForm form(dialog, system);
    std::optional<Project> project;
    dialog.run([&] {
        project = newProject(form.form(), form.brief());
        project->units = system;
    });
    return project;
}

} // namespace evolute
