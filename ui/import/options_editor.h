#pragma once

#include "core/base/result_table.h"
#include "core/io/hull_reader.h"

#include <QWidget>

class QComboBox;
class QGridLayout;

namespace evolute {

class NumberField;

/// The left side of the import dialog: controls that say how a source is read.
class OptionsEditor : public QWidget {
    Q_OBJECT

public:
    /// Both must outlive the editor, which changes `options` in place.
    OptionsEditor(const HullSource& source, ImportOptions& options);

    /// How the present options read a table.
    virtual void showLayout(std::size_t /*sheet*/, const std::optional<OffsetLayout>& /*layout*/) {}

signals:
    void changed();

protected:
    const HullSource& source() const { return m_source; }
    ImportOptions& options() const { return m_options; }
    QGridLayout& grid() const { return *m_grid; }

    // Each goes into the next place of the grid, which is filled column by column.
    QComboBox* addChoice(const QString& label, const QStringList& choices, int current,
                         const std::function<void(int)>& choose);
    /// A choice between "automatic", for an empty target, and the values.
    template <typename Item>
    QComboBox* addOptional(
        const QString& label, std::optional<Item>& target,
        const std::vector<std::pair<QString, Item>>& values, const std::function<void()>& then = [] {})
    {
        QStringList choices{tr("automatic")};
        int current = 0;
        for (const auto& [name, value] : values) {
            current = target == value ? static_cast<int>(choices.size()) : current;
            choices << name;
        }
        return addChoice(label, choices, current, [&target, values, then](int index) {
            target = index == 0 ? std::nullopt : std::optional(values[index - 1].second);
            then();
        });
    }
    void addUnit(const QString& label, Value& target);
    NumberField* addLength(const Column& column, Value& target, const QString& placeholder);
    void startColumn();

private:
    const HullSource& m_source;
    ImportOptions& m_options;
    QGridLayout* m_grid;
    int m_row = 0;
    int m_column = 0;
};

/// The unit, axes, baseline, mirroring and layers of a mesh or a CAD model.
class MeshOptionsEditor : public OptionsEditor {
    Q_OBJECT

public:
    MeshOptionsEditor(const HullSource& source, ImportOptions& options);

private:
    QWidget* makeLayerList();
};

/// The unit of a GHS file.
class GhsOptionsEditor : public OptionsEditor {
    Q_OBJECT

public:
    GhsOptionsEditor(const HullSource& source, ImportOptions& options);
};

} // namespace evolute
