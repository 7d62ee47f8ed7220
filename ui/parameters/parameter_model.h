#pragma once

#include <QAbstractTableModel>

#include "app/browse/parameter_rows.h"
#include "ui/parameters/value_cells.h"

namespace servodesk::ui {

/// The parameters of one device that pass a filter, with their values in the file, in RAM and in EEPROM.
/// It has no setData(), so no view can write by accident: RamEditor does the writing.
class ParameterModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(ParameterModel)

public:
    static constexpr int kMostAxes = ParameterRows::kMostAxes;
    /// File, Ram and Eeprom are axis 1's, and each is followed by those of the other axes.
    enum Column {
        Label,
        File,
        Ram = File + kMostAxes,
        Eeprom = Ram + kMostAxes,
        Unit = Eeprom + kMostAxes,
        Range,
        Default,
        Description,
        Address,
        Group,
        Source,
        ColumnCount
    };
    /// File, Ram or Eeprom for any of their columns; any other is itself.
    static int kindOf(int column);

    enum class Changed { No, FromDefault, SinceConnecting, FromEeprom };
    struct Filter {
        QString words;
        /// Among rows().groups(). Empty for all.
        std::vector<std::size_t> groups;
        std::optional<std::uint32_t> object;
        bool onlyFavourites = false;
        Changed changed = Changed::No;
        /// From the file or EEPROM.
        bool onlyDifferences = false;

        bool followsValues() const { return changed != Changed::No || onlyDifferences; }
    };

    /// The axis must have a device.
    ParameterModel(MachineAxis& axis, QObject* parent);

    MachineAxis& axis() const { return axis_; }
    const ParameterRows& rows() const { return rows_; }
    const ValueCells& cells() const { return cells_; }
    const Filter& filter() const { return filter_; }
    /// Each group gets a band, unless the filter picks single rows.
    void setFilter(Filter filter);
    void setPrefersHex(bool prefersHex);
    /// While an editor is open, no row comes or goes because a value has changed.
    void holdRows(bool holds);

    /// Null for a band.
    const ParameterRows::Row* rowAt(int row) const;
    /// That of the column's axis. Null for a band, and where that axis lacks it.
    ParameterRef parameterAt(const QModelIndex& index) const;
    /// On the lowest axis that has it. Null for a band.
    ParameterRef parameter(int row) const { return parameterAt(index(row, Label)); }
    /// Its RAM cell. Invalid if the filter hides it.
    QModelIndex indexOf(const std::string& name) const;
    /// Not counting bands.
    std::size_t shownCount() const { return selected_.size(); }
    bool isFavourite(int row) const;
    Cell cell(const QModelIndex& index) const;

    /// Without any, there is nothing to hold against a file or EEPROM.
    bool hasSettings() const { return rows_.hasSettings(); }
    QString whyReadOnly(const Parameter& parameter) const { return cells_.whyReadOnly(parameter); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    /// The dictionary has changed, and rows() with it. The filter has lost its groups.
    Signal<> relisted;

private:
    void listParameters();
    void markFavourites();
    void markKeptRows();
    bool isKept(const ParameterRef& parameter) const;
    std::vector<std::size_t> selectRows() const;
    void layOutLines(std::vector<std::size_t> selected);
    void followReading(const std::string& name);
    void refilterSoon();
    void announceAll();
    Cell describingCell(const ParameterRef& parameter, int column) const;

    MachineAxis& axis_;
    Device& device_;
    ValueCells cells_;
    ParameterRows rows_;
    Filter filter_;
    /// For each of rows(): whether it is a favourite, and whether its values pass the filter.
    std::vector<bool> favourites_;
    std::vector<bool> kept_;
    std::vector<std::size_t> selected_;
    ParameterRows::Lines lines_;
    bool isRefilterDue_ = false;
    bool holdsRows_ = false;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
