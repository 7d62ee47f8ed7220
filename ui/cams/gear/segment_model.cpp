#include "ui/cams/gear/segment_model.h"

#include "app/cams/gear/laws.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

QVariant alignmentOfColumn(int column) {
    return (Qt::AlignVCenter | (column == SegmentModel::Law ? Qt::AlignLeft : Qt::AlignRight)).toInt();
}

double cams::GearSegment::* numberOfColumn(int column) {
    switch (column) {
        case SegmentModel::Master: return &cams::GearSegment::master;
        case SegmentModel::Slave: return &cams::GearSegment::slave;
        default: return &cams::GearSegment::endRatio;
    }
}

}  // namespace

SegmentModel::SegmentModel(CamDocument& document, QObject* parent)
    : QAbstractTableModel(parent),
      document_(document),
      subscription_(document.changed.connect([this] { follow(); })) {
    follow();
}

const cams::GearSegment* SegmentModel::segmentAt(int row) const {
    const std::optional<cams::GearCam>& gear = document_.design().gear;
    return gear && row >= 0 && row < std::ssize(gear->segments)
               ? &gear->segments[static_cast<std::size_t>(row)]
               : nullptr;
}

bool SegmentModel::isEditable(const QModelIndex& index) const {
    const cams::GearSegment* segment = segmentAt(index.row());
    if (segment == nullptr) {
        return false;
    }
    if (index.column() == EndRatio) {
        const cams::GearSegment* next = segmentAt(index.row() + 1);
        return segment->isTransition() && (next != nullptr ? next : segmentAt(0))->isTransition();
    }
    return index.column() != Slave || segment->law != cams::GearLaw::Dwell;
}

QString SegmentModel::textOf(const QModelIndex& index, bool isExact) const {
    const cams::GearSegment& segment = *segmentAt(index.row());
    if (index.column() == Law) {
        return QString::number(index.row() + 1) + "   " + qt(cams::lawName(segment.law));
    }
    double value = isEditable(index) ? segment.*numberOfColumn(index.column()) : 0;
    if (index.column() == EndRatio && !isEditable(index)) {
        const cams::RowNote& note = document_.review().rows.at(static_cast<std::size_t>(index.row()));
        if (!note.hasLaw) {
            return {};
        }
        value = note.exitRatio;
    }
    return qt(isExact ? formatNumber(value) : formatRounded(value, 6));
}

const cams::Finding* SegmentModel::findingAt(int row) const {
    const std::vector<cams::Finding>& findings = document_.review().findings;
    const auto finding = std::ranges::find(findings, row + 1, &cams::Finding::row);
    return finding != findings.end() ? &*finding : nullptr;
}

QVariant SegmentModel::data(const QModelIndex& index, int role) const {
    const cams::GearSegment* segment = segmentAt(index.row());
    if (segment == nullptr) {
        return {};
    }
    const cams::Finding* finding = findingAt(index.row());
    switch (role) {
        case Qt::DisplayRole: return textOf(index, false);
        case Qt::EditRole:
            return index.column() == Law ? QVariant(static_cast<int>(segment->law)) : textOf(index, true);
        case Qt::TextAlignmentRole: return alignmentOfColumn(index.column());
        case Qt::ForegroundRole: return isEditable(index) ? colors().text : colors().muted;
        case Qt::ToolTipRole: return finding != nullptr ? plainToolTip(qt(finding->text)) : QVariant();
        case Qt::DecorationRole:
            if (finding == nullptr || index.column() != Law) {
                return {};
            }
            return finding->severity == cams::Severity::Error ? icon("error", &Colors::danger)
                                                              : icon("warning", &Colors::warning);
        default: return {};
    }
}

QVariant SegmentModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return alignmentOfColumn(section);
    }
    if (role == Qt::ToolTipRole && section == EndRatio) {
        return tr("The slave's speed over the master's. You set it where two transitions meet.");
    }
    const cams::CamDesign& design = document_.design();
    const QStringList titles{tr("Segment"), tr("Master, %1").arg(qt(design.master.unit)),
                             tr("Slave, %1").arg(qt(design.slave.unit)), tr("End ratio")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags SegmentModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (isEditable(index) ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool SegmentModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !isEditable(index)) {
        return false;
    }
    cams::GearSegment segment = *segmentAt(index.row());
    if (index.column() == Law) {
        segment.law = cams::kGearLaws.at(value.toUInt());
    } else if (const Result<double> number = parseNumber(value.toString().toStdString())) {
        segment.*numberOfColumn(index.column()) = *number;
    } else {
        refused.notify(tr("Segment %1: %2").arg(index.row() + 1).arg(reasonOf(number)));
        return false;
    }
    editSegments(tr("Edit segment %1").arg(index.row() + 1), [&](std::vector<cams::GearSegment>& segments) {
        segments[static_cast<std::size_t>(index.row())] = segment;
    });
    return true;
}

void SegmentModel::editSegments(const QString& label,
                                const std::function<void(std::vector<cams::GearSegment>&)>& change) {
    cams::CamDesign next = document_.design();
    if (next.gear) {
        change(next.gear->segments);
        document_.edit(label, std::move(next));
    }
}

void SegmentModel::follow() {
    const std::optional<cams::GearCam>& gear = document_.design().gear;
    const int rows = gear ? static_cast<int>(gear->segments.size()) : 0;
    // A reset also closes an open entry, which must not land in another cam.
    if (rows != rows_ || shown_ != document_.shownIndex()) {
        beginResetModel();
        rows_ = rows;
        shown_ = document_.shownIndex();
        endResetModel();
    } else if (rows > 0) {
        Q_EMIT dataChanged(index(0, 0), index(rows - 1, ColumnCount - 1));
    }
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1);
}

}  // namespace servodesk::ui
