#include "ui/setup/map_table.h"

#include <algorithm>
#include <array>

#include <QHeaderView>
#include <QTableWidget>

#include "protocols/base/text.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

struct MapColumn {
    const char* title;
    std::string MapRow::* cell;
    int digits;
};

constexpr std::array kMapColumns{
    MapColumn{QT_TRANSLATE_NOOP("MapTable", "Name"), &MapRow::name, 27},
    MapColumn{QT_TRANSLATE_NOOP("MapTable", "Address"), &MapRow::address, 11},
    MapColumn{QT_TRANSLATE_NOOP("MapTable", "Type"), &MapRow::type, 8},
    MapColumn{QT_TRANSLATE_NOOP("MapTable", "Scale"), &MapRow::scale, 9},
    MapColumn{QT_TRANSLATE_NOOP("MapTable", "Code"), &MapRow::code, 10},
    MapColumn{QT_TRANSLATE_NOOP("MapTable", "Unit"), &MapRow::unit, 8},
    MapColumn{QT_TRANSLATE_NOOP("MapTable", "Kind"), &MapRow::kind, 8},
    MapColumn{QT_TRANSLATE_NOOP("MapTable", "Note"), &MapRow::note, 8},
};
constexpr int kMeaningColumn = kMapColumns.size();
/// Shown first. Errors name a row by it.
constexpr int kLineColumn = kMeaningColumn + 1;
/// Each error takes a search, and the wrong file has one in every row.
constexpr int kMostMapErrors = 50;

std::string errorOfFirstRows(const Dictionary& published, const AddressMap& map, std::size_t count) {
    const AddressMap first(map.begin(), map.begin() + static_cast<std::ptrdiff_t>(count));
    const Result<Dictionary> applied = applyAddressMap(published, first, Evidence::UserFile);
    return applied ? std::string() : applied.error().message;
}

/// The row at fault is the last one needed to get the same error.
std::size_t rowBehind(const std::string& error, const Dictionary& published, const AddressMap& map) {
    std::size_t tooFew = 0;
    std::size_t enough = map.size();
    while (enough - tooFew > 1) {
        const std::size_t middle = (tooFew + enough) / 2;
        (errorOfFirstRows(published, map, middle) == error ? enough : tooFew) = middle;
    }
    return tooFew;
}

}  // namespace

MapTable::MapTable(const Dictionary& published, std::function<void()> edited) : published_(published) {
    QStringList headers;
    for (const MapColumn& column : kMapColumns) {
        headers << tr(column.title);
    }
    table_ = makeTable("map_table", headers << tr("Meaning") << tr("Line"));
    table_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                            QAbstractItemView::AnyKeyPressed | QAbstractItemView::SelectedClicked);
    table_->setShowGrid(true);
    table_->horizontalHeader()->moveSection(kLineColumn, 0);
    table_->setColumnWidth(kLineColumn, 7 * kGap);
    int index = 0;
    for (const MapColumn& column : kMapColumns) {
        table_->setColumnWidth(index++, column.digits * table_->fontMetrics().horizontalAdvance(u'0'));
    }
    QObject::connect(table_, &QTableWidget::cellChanged, table_, [this, edited = std::move(edited)](int row) {
        explainRow(row);
        edited();
    });
}

void MapTable::show(const AddressMap& map) {
    AddressMap rows = withBlankRows(map, published_);
    // The notes of the added rows would only repeat their meaning.
    for (std::size_t added = map.size(); added < rows.size(); ++added) {
        rows[added].note.clear();
    }
    table_->setRowCount(0);
    table_->setRowCount(static_cast<int>(rows.size()));
    int row = 0;
    for (const MapRow& cells : rows) {
        showRow(row++, cells);
    }
}

void MapTable::showRow(int row, const MapRow& cells) {
    const QSignalBlocker quiet(table_);
    int index = 0;
    for (const MapColumn& column : kMapColumns) {
        table_->setItem(row, index++, new QTableWidgetItem(qt(cells.*column.cell)));
    }
    setCell(table_, row, kLineColumn, QString::number(row + 1))
        ->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    explainRow(row);
}

MapRow MapTable::rowAt(int row) const {
    MapRow cells{.line = row + 1};
    int index = 0;
    for (const MapColumn& column : kMapColumns) {
        cells.*column.cell = table_->item(row, index++)->text().trimmed().toStdString();
    }
    return cells;
}

AddressMap MapTable::map() const {
    AddressMap map;
    for (int row = 0; row < table_->rowCount(); ++row) {
        MapRow cells = rowAt(row);
        const auto isFilled = [&cells](const MapColumn& column) { return !(cells.*column.cell).empty(); };
        if (std::ranges::any_of(kMapColumns, isFilled)) {
            map.push_back(std::move(cells));
        }
    }
    return map;
}

void MapTable::appendBlankRow() {
    const int row = table_->rowCount();
    table_->insertRow(row);
    showRow(row, {});
    table_->setCurrentCell(row, 0);
    table_->editItem(table_->item(row, 0));
}

void MapTable::filter(const QString& text) {
    for (int row = 0; row < table_->rowCount(); ++row) {
        bool matches = false;
        for (int column = 0; column < table_->columnCount() && !matches; ++column) {
            matches = table_->item(row, column)->text().contains(text, Qt::CaseInsensitive);
        }
        table_->setRowHidden(row, !matches);
    }
}

void MapTable::explainRow(int row) {
    const QSignalBlocker quiet(table_);
    QTableWidgetItem* item = setCell(table_, row, kMeaningColumn, meaningOf(rowAt(row)));
    item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    item->setIcon({});
}

QString MapTable::meaningOf(const MapRow& row) const {
    if (row.isCode()) {
        return meaningOfCode(row.name);
    }
    const ParameterRef parameter = published_.find(row.name);
    if (!parameter) {
        return tr("Your own parameter: address and type; scale, unit and kind (live or setting) if you like");
    }
    const QString label = qt(parameter->fullLabel());

    if (!parameter->choices.empty()) {
        return tr("%1: address and type; its codes are the rows %2.*").arg(label, qt(parameter->choiceSet));
    }
    if (parameter->scale == 1.0) {
        return tr("%1: address and type").arg(label);
    }
    const QString unit = qt(parameter->unit);
    if (!parameter->scale) {
        return tr("%1: address, type, and scale in counts per %2").arg(label, unit);
    }
    return tr("%1: address and type; scale %2 per %3 unless given")
        .arg(label, qt(formatRounded(*parameter->scale, 3)), unit);
}

QString MapTable::meaningOfCode(const std::string& name) const {
    const std::string set = lowered(name.substr(0, name.find('.')));
    const std::string key = lowered(name.substr(name.find('.') + 1));
    for (const ParameterRef& parameter : published_.parameters()) {
        if (const Choice* choice = parameter->choiceSet == set ? parameter->choice(key) : nullptr) {
            return parameter->isBitSet
                       ? tr("%1: the number of its bit, from 0, as code").arg(qt(choice->label))
                       : tr("%1: its raw value, as code").arg(qt(choice->label));
        }
    }
    return tr("No choice has this name");
}

QStringList MapTable::check() {
    for (int row = 0; row < table_->rowCount(); ++row) {
        explainRow(row);
    }
    QStringList errors;
    AddressMap rest = map();
    while (!rest.empty() && errors.size() < kMostMapErrors) {
        const std::string error = errorOfFirstRows(published_, rest, rest.size());
        if (error.empty()) {
            break;
        }
        const auto culprit = rest.begin() + static_cast<std::ptrdiff_t>(rowBehind(error, published_, rest));
        const int row = culprit->line - 1;
        rest.erase(culprit);
        table_->setRowHidden(row, false);
        if (errors.isEmpty()) {
            table_->setCurrentCell(row, 0);
        }
        const QSignalBlocker quiet(table_);
        setCell(table_, row, kMeaningColumn, qt(error))->setIcon(icon("error", &Colors::danger));
        errors << qt(error);
    }
    return errors;
}

}  // namespace servodesk::ui
