#include "ui/cams/gear/gear_editor.h"

#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTableView>

#include "app/cams/gear/laws.h"
#include "ui/cams/gear/segment_model.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {
namespace {

using Segments = std::vector<cams::GearSegment>;

class LawDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override {
        auto* box = new DeliberateCombo;
        box->setParent(parent);
        box->setObjectName("segmentLaw");
        for (const cams::GearLaw law : cams::kGearLaws) {
            box->addItem(qt(cams::lawName(law)));
        }
        connect(box, &QComboBox::activated, this, [self = const_cast<LawDelegate*>(this), box] {
            Q_EMIT self->commitData(box);
            Q_EMIT self->closeEditor(box);
        });
        return box;
    }
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        static_cast<QComboBox*>(editor)->setCurrentIndex(index.data(Qt::EditRole).toInt());
    }
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        model->setData(index, static_cast<QComboBox*>(editor)->currentIndex());
    }
};

class GearEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GearEditor)

public:
    GearEditor(CamDocument& document, Machine& machine);

private:
    /// From 0; -1 if there is no segment.
    int current() const { return std::min(document_.currentRow(), model_->rowCount()) - 1; }
    void add();
    void remove();
    void moveBy(int rows);
    void refresh();

    CamDocument& document_;
    Machine& machine_;
    SegmentModel* model_;
    QTableView* table_;
    Remark* refusal_ = new Remark;
    QPushButton* add_ =
        makePushButton({"addSegment", tr("Add"), "add", tr("A segment below this one.")}, [this] { add(); });
    QPushButton* remove_ =
        makePushButton({"removeSegment", tr("Remove"), "delete", tr("This segment.")}, [this] { remove(); });
    QPushButton* up_ =
        makePushButton({"segmentUp", tr("Up"), {}, tr("Moves this segment up.")}, [this] { moveBy(-1); });
    QPushButton* down_ = makePushButton({"segmentDown", tr("Down"), {}, tr("Moves this segment down.")},
                                        [this] { moveBy(1); });
    std::vector<Subscription> subscriptions_;
};

GearEditor::GearEditor(CamDocument& document, Machine& machine)
    : document_(document),
      machine_(machine),
      model_(new SegmentModel(document, this)),
      table_(makeTableView(model_, {})) {
    setObjectName("gearEditor");
    refusal_->setObjectName("segmentRefusal");
    table_->setObjectName("segmentTable");
    table_->setAccessibleName(tr("Segments"));
    table_->setItemDelegateForColumn(SegmentModel::Law, new LawDelegate(table_));
    table_->setSelectionBehavior(QAbstractItemView::SelectItems);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                            QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionResizeMode(SegmentModel::Law, QHeaderView::Fixed);
    table_->setColumnWidth(SegmentModel::Law, 26 * fontMetrics().horizontalAdvance(u'0'));
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid()) {
                    document_.setCurrentRow(index.row() + 1);
                }
            });
    QPushButton* points = makePushButton(
        {"pointTable", tr("Point table…"), "table", tr("Save it, or load it into an axis's GEAR.")},
        [this] { showPointTableDialog(this, document_, machine_); });

    QVBoxLayout* column = columnOf({wrappedLabel(
        tr("A cam for TG Motion's GEAR. Its segments are not CAMMING4 sectors."), Look::Muted)});
    column->addWidget(table_, 1);
    column->addWidget(refusal_);
    column->addLayout(rowOf({add_, remove_, up_, down_, nullptr, points}));
    setLayout(column);

    subscriptions_.push_back(document.changed.connect([this] { refresh(); }));
    subscriptions_.push_back(document.rowChanged.connect([this] { refresh(); }));
    subscriptions_.push_back(
        model_->refused.connect([this](const QString& reason) { refusal_->say(reason, Look::Error); }));
    refresh();
}

void GearEditor::add() {
    const int row = current();
    model_->editSegments(tr("Add a segment"), [row](Segments& segments) {
        const double master = row >= 0 ? segments[static_cast<std::size_t>(row)].master : 100;
        segments.insert(segments.begin() + row + 1, {.master = master});
    });
    document_.setCurrentRow(row + 2);
}

void GearEditor::remove() {
    const int row = current();
    model_->editSegments(tr("Remove a segment"),
                         [row](Segments& segments) { segments.erase(segments.begin() + row); });
}

void GearEditor::moveBy(int rows) {
    const int row = current();
    model_->editSegments(tr("Move a segment"), [row, rows](Segments& segments) {
        std::iter_swap(segments.begin() + row, segments.begin() + row + rows);
    });
    document_.setCurrentRow(row + rows + 1);
}

void GearEditor::refresh() {
    const int row = current();
    refusal_->say({}, Look::Error);
    add_->setEnabled(model_->rowCount() < int{cams::GearCam::kMostSegments});
    remove_->setEnabled(row >= 0);
    up_->setEnabled(row > 0);
    down_->setEnabled(row >= 0 && row + 1 < model_->rowCount());
    if (row >= 0 && table_->currentIndex().row() != row) {
        table_->setCurrentIndex(model_->index(row, std::max(table_->currentIndex().column(), 0)));
    }
}

}  // namespace

QWidget* makeGearEditor(CamDocument& document, Machine& machine) {
    return new GearEditor(document, machine);
}

}  // namespace servodesk::ui
