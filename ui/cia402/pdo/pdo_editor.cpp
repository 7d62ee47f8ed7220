#include "ui/cia402/pdo/pdo_editor.h"

#include <algorithm>
#include <cmath>

#include <QTableWidget>

#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "ui/fields/table.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {
namespace {

constexpr std::size_t kMostObjectsOffered = 300;
constexpr std::int64_t kIdentifierBits = 0x1FFF'FFFF;

QTableWidget* makeObjectTable(const QString& name, const QStringList& headers) {
    QTableWidget* table = makeTable(name, headers);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setColumnWidth(0, 9 * kGap);
    table->setColumnWidth(1, 5 * kGap);
    table->setMinimumHeight(12 * kGap);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    return table;
}

/// "0x6041.0:16" typed into the search field, for an object that the list lacks.
std::optional<cia402::MappedObject> typedObject(const QString& text) {
    const QStringList parts = QString(text).trimmed().replace(u':', u'.').split(u'.');
    if (parts.size() != 3 || !parts[0].startsWith("0x", Qt::CaseInsensitive)) {
        return std::nullopt;
    }
    const std::int64_t index = parseInteger(parts[0].toStdString()).value_or(-1);
    const std::int64_t subIndex = parseInteger("0x" + parts[1].toStdString()).value_or(-1);
    const std::int64_t bits = parseInteger(parts[2].toStdString()).value_or(0);
    if (!std::in_range<std::uint16_t>(index) || !std::in_range<std::uint8_t>(subIndex) || bits < 1 ||
        bits > 255) {
        return std::nullopt;
    }
    return cia402::MappedObject::fromWord(index << 16 | subIndex << 8 | bits);
}

}  // namespace

PdoEditor::PdoEditor(const Device& device, std::function<void(const cia402::Pdo&)> edited)
    : device_(device), edited_(std::move(edited)) {
    layOutSideBySide(this, {{makeEntriesCard(), 3}, {makeObjectsCard(), 2}});
}

QWidget* PdoEditor::makeSettings() {
    QHBoxLayout* row = rowOf({});
    const auto addField = [&](UnitEdit* edit, const char* name, const QString& caption, const QString& unit,
                              int digits) {
        edit->setObjectName(name);
        edit->setUnit(unit);
        setEditorSize(edit, digits);
        row->addLayout(captionedRow(plainLabel(caption), edit));
        connect(edit, &QLineEdit::textEdited, this, [this] { readSettings(); });
    };
    addField(cobId_, "pdo_cob_id", tr("COB-ID"), {}, 8);
    addField(type_, "pdo_type", tr("Type"), {}, 6);
    addField(inhibit_, "pdo_inhibit", tr("Inhibit"), "ms", 9);
    addField(event_, "pdo_event", tr("Event"), "ms", 9);
    row->addStretch(1);
    type_->setToolTip(tr("The transmission type: 1 to 240 go by SYNC, 254 and 255 by events."));
    inhibit_->setToolTip(tr("The shortest time between two of these PDOs, in steps of 0.1 ms."));
    event_->setToolTip(tr("The longest time between two of these PDOs. 0 is off."));
    settings_ = new QWidget;
    settings_->setLayout(row);
    return settings_;
}

Card* PdoEditor::makeEntriesCard() {
    auto* card = new Card({});
    delete card->findChild<QLabel*>();
    isOn_->setObjectName("pdo_on");
    length_->setObjectName("pdo_length");
    connect(isOn_, &QCheckBox::clicked, this, [this](bool isOn) {
        pdo_.isOn = isOn;
        edited_(pdo_);
    });
    card->add(rowOf({isOn_, note_, nullptr, length_}));
    card->add(makeSettings());
    entries_ = makeObjectTable("pdo_entries", {tr("Object"), tr("Bits"), tr("At bit"), tr("Name")});
    entries_->setColumnWidth(2, 6 * kGap);
    connect(entries_, &QTableWidget::currentCellChanged, this, [this] { updateButtons(); });
    up_ = makePushButton({.name = "pdo_up", .text = tr("Up")}, [this] { moveEntry(-1); });
    down_ = makePushButton({.name = "pdo_down", .text = tr("Down")}, [this] { moveEntry(1); });
    remove_ = makePushButton({.name = "pdo_remove", .text = tr("Remove")}, [this] { removeEntry(); });
    QHBoxLayout* row = rowOf({entries_});
    row->setStretchFactor(entries_, 1);
    row->addLayout(columnOf({up_, down_, remove_, nullptr}));
    card->add(row, 1);
    return card;
}

Card* PdoEditor::makeObjectsCard() {
    auto* card = new Card(tr("Objects that fit this PDO"));
    search_ = makeSearchField(tr("Search, or type 0x2001.1:16"));
    search_->setObjectName("pdo_search");
    connect(search_, &QLineEdit::textChanged, this, [this] { showObjects(); });
    connect(search_, &QLineEdit::returnPressed, this, [this] { add_->click(); });
    add_ = makePushButton({.name = "pdo_add", .text = tr("Add"), .icon = "add"}, [this] { addEntry(); });
    objects_ = makeObjectTable("pdo_objects", {tr("Object"), tr("Bits"), tr("Name")});
    connect(objects_, &QTableWidget::currentCellChanged, this, [this] { updateButtons(); });
    connect(objects_, &QTableWidget::cellActivated, this, [this] { add_->click(); });
    card->add(rowOf({search_, add_}));
    card->add(objects_, 1);
    return card;
}

void PdoEditor::showPdo(const cia402::Pdo& pdo, bool isOnCan) {
    pdo_ = pdo;
    isOnCan_ = isOnCan;
    problem_.clear();
    isOn_->setText((isOnCan ? tr("%1 is on") : tr("%1 is assigned")).arg(qt(pdo.name(isOnCan))));
    isOn_->setChecked(pdo.isOn);
    settings_->setVisible(isOnCan);
    cobId_->setText(qt(formatHex(static_cast<std::uint64_t>(pdo.canId()), 3)));
    type_->setText(QString::number(pdo.transmissionType));
    inhibit_->setText(pdo.inhibitTime100Us
                          ? qt(formatRounded(static_cast<double>(*pdo.inhibitTime100Us) / 10, 1))
                          : QString());
    event_->setText(pdo.eventTimeMs ? QString::number(*pdo.eventTimeMs) : QString());
    inhibit_->setEnabled(pdo.inhibitTime100Us.has_value());
    event_->setEnabled(pdo.eventTimeMs.has_value());
    for (UnitEdit* edit : {cobId_, type_, inhibit_, event_}) {
        edit->setState(Look::Plain);
    }
    showEntries(0);
    showObjects();
}

void PdoEditor::readSettings() {
    problem_.clear();
    const auto read = [this](UnitEdit* edit, double stepsPerUnit, std::int64_t& target) {
        const Result<double> number = parseNumber(edit->text().trimmed().toStdString());
        const double steps = number.value_or(-1) * stepsPerUnit;
        const bool isGood =
            steps >= 0 && steps <= kIdentifierBits && std::abs(steps - std::round(steps)) < 1e-6;
        edit->setState(isGood ? Look::Plain : Look::Error);
        if (isGood) {
            target = std::llround(steps);
        } else {
            problem_ =
                edit->accessibleName() + ": " +
                (number ? tr("it must be a multiple of %1, from 0 up and within range.").arg(1 / stepsPerUnit)
                        : qt(number.error().message));
        }
    };
    std::int64_t id = pdo_.canId();
    read(cobId_, 1, id);
    pdo_.cobId = (pdo_.cobId & ~kIdentifierBits) | id;
    read(type_, 1, pdo_.transmissionType);
    if (pdo_.inhibitTime100Us) {
        read(inhibit_, 10, *pdo_.inhibitTime100Us);
    }
    if (pdo_.eventTimeMs) {
        read(event_, 1, *pdo_.eventTimeMs);
    }
    changeEntries(entries_->currentRow());
}

void PdoEditor::showEntries(int chosenRow) {
    entries_->setRowCount(0);
    int offset = 0;
    for (const cia402::MappedObject& entry : pdo_.entries) {
        appendRow(entries_, {qt(entry.place.text()), QString::number(entry.bits), QString::number(offset),
                             qt(labelOf(entry, device_.dictionary()))});
        offset += entry.bits;
    }
    entries_->setCurrentCell(std::min(chosenRow, entries_->rowCount() - 1), 0);
    if (isOnCan_) {
        length_->setText(tr("%1 of 64 bits").arg(offset));
        note_->setText(qt(cia402::describeTransmission(pdo_.transmissionType, pdo_.isReceive())));
    } else {
        length_->setText(pdo_.areEntriesKnown ? tr("%1 bytes").arg(offset / 8.0) : QString());
        note_->setText(pdo_.isFixed ? tr("Its entries are fixed.") : QString());
    }
    if (!pdo_.areEntriesKnown) {
        note_->setText(tr("The drive does not show its entries."));
    }
    setLook(length_, isOnCan_ && offset > cia402::kCanPdoBits ? Look::Error : Look::Muted);
    updateButtons();
}

void PdoEditor::showObjects() {
    offered_.clear();
    const QString wanted = search_->text().trimmed();
    if (const std::optional<cia402::MappedObject> typed = typedObject(wanted)) {
        offered_.push_back(*typed);
    }
    std::vector<cia402::MappedObject> fitting;
    for (const ParameterRef& parameter : cia402::mappableObjects(device_.dictionary(), pdo_.isReceive())) {
        const QString words =
            qt(parameter->placeText() + " " + parameter->fullLabel() + " " + parameter->name);
        if (!pdo_.isFixed && words.contains(wanted, Qt::CaseInsensitive)) {
            fitting.push_back(*cia402::mappedObjectOf(*parameter));
        }
    }
    // The profile's objects are the usual ones.
    std::ranges::stable_partition(
        fitting, [](const cia402::MappedObject& each) { return each.place.index >= 0x6000; });
    const std::size_t hidden = fitting.size() - std::min(fitting.size(), kMostObjectsOffered);
    offered_.insert(offered_.end(), fitting.begin(), fitting.end() - static_cast<std::ptrdiff_t>(hidden));
    objects_->setRowCount(0);
    for (const cia402::MappedObject& each : offered_) {
        appendRow(objects_, {qt(each.place.text()), QString::number(each.bits),
                             qt(labelOf(each, device_.dictionary()))});
    }
    if (hidden > 0) {
        appendRow(objects_, {{}, {}, tr("%1 more: search for them.").arg(hidden)});
    }
    objects_->setCurrentCell(0, 0);
    updateButtons();
}

void PdoEditor::updateButtons() {
    if (add_ == nullptr) {
        return;
    }
    const QString fixed = pdo_.isFixed ? tr("This PDO's entries are fixed.") : QString();
    const auto unless = [&fixed](bool isPossible, const QString& reason) {
        return firstReason({fixed, isPossible ? QString() : reason});
    };
    const int row = entries_->currentRow();
    const int offer = objects_->currentRow();
    setObstacle(up_, unless(row > 0, tr("Choose an entry below the first.")));
    setObstacle(down_,
                unless(row >= 0 && row + 1 < entries_->rowCount(), tr("Choose an entry above the last.")));
    setObstacle(remove_, unless(row >= 0, tr("Choose an entry.")));
    setObstacle(add_, unless(offer >= 0 && offer < std::ssize(offered_), tr("Choose an object.")));
}

void PdoEditor::changeEntries(int chosenRow) {
    showEntries(chosenRow);
    edited_(pdo_);
}

void PdoEditor::moveEntry(int by) {
    const int row = entries_->currentRow();
    std::iter_swap(pdo_.entries.begin() + row, pdo_.entries.begin() + row + by);
    changeEntries(row + by);
}

void PdoEditor::removeEntry() {
    const int row = entries_->currentRow();
    pdo_.entries.erase(pdo_.entries.begin() + row);
    changeEntries(row);
}

void PdoEditor::addEntry() {
    pdo_.entries.push_back(offered_.at(static_cast<std::size_t>(objects_->currentRow())));
    changeEntries(entries_->rowCount());
}

}  // namespace servodesk::ui
