#include "ui/logs/journal_view.h"

#include <QBoxLayout>
#include <QTableView>

#include "app/device/journal.h"
#include "ui/qt_text.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {
namespace {

/// The newest write comes first, so the table never has to scroll by itself.
class JournalModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(JournalModel)

public:
    JournalModel(const Journal& journal, QObject* parent) : QAbstractTableModel(parent), journal_(journal) {}

    void catchUp() {
        const auto count = static_cast<int>(journal_.entries().size());
        if (count > rows_) {
            beginInsertRows({}, 0, count - rows_ - 1);
            rows_ = count;
            endInsertRows();
        }
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(headers_.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? headers_.value(section)
                                                                        : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const JournalEntry& entry = journal_.entries().at(static_cast<std::size_t>(rows_ - 1 - index.row()));
        const bool failed = !entry.failure.empty();
        switch (role) {
            case Qt::DisplayRole: return cells(entry).value(index.column());
            case Qt::ToolTipRole: return plainToolTip(cells(entry).value(index.column()));
            case Qt::ForegroundRole: return failed ? colors().danger : QVariant();
            default: return {};
        }
    }

private:
    static QStringList cells(const JournalEntry& entry) {
        return {qt(entry.time).replace(u'T', u' '),
                qt(entry.device),
                qt(entry.parameter),
                qt(entry.before),
                qt(entry.after),
                entry.failure.empty() ? tr("written") : qt(entry.failure)};
    }

    const Journal& journal_;
    QStringList headers_{tr("Time"), tr("Device"), tr("Parameter"), tr("Before"), tr("After"), tr("Result")};
    int rows_ = 0;
};

QString journalFileNote(const Journal& journal) {
    if (!journal.fileProblem().empty()) {
        return JournalView::tr("The journal is not being saved. %1").arg(qt(journal.fileProblem()));
    }
    return journal.path().empty()
               ? JournalView::tr("Every write to a drive, newest first.")
               : JournalView::tr("Every write to a drive, newest first. Earlier days are in %1")
                     .arg(qt(journal.path()));
}

}  // namespace

JournalView::JournalView(Journal& journal, QWidget* parent) : QWidget(parent) {
    auto* model = new JournalModel(journal, this);
    QTableView* table = makeTableView(model, {24, 22, 26, 20, 20});
    table->setObjectName("journalTable");
    QLabel* note = wrappedLabel();
    note->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(kGap, kGap / 2, kGap, kGap);
    column->setSpacing(kGap / 2);
    column->addWidget(note);
    column->addWidget(table, 1);

    const auto refresh = [&journal, model, note] {
        model->catchUp();
        note->setText(journalFileNote(journal));
        setLook(note, journal.fileProblem().empty() ? Look::Muted : Look::Error);
    };
    added_ = journal.added.connect(refresh);
    refresh();
}

}  // namespace servodesk::ui
