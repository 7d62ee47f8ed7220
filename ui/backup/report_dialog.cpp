#include "ui/backup/report_dialog.h"

#include <algorithm>

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

#include "ui/backup/backup_parts.h"
#include "ui/fields/controls.h"
#include "ui/fields/table.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

ReportDialog::ReportDialog(QWidget* parent, const QString& title, const QString& headline, Look look)
    : QDialog(parent), column_(new QVBoxLayout(this)), buttons_(new QDialogButtonBox) {
    setObjectName("report_dialog");
    setWindowTitle(title);
    column_->setSpacing(kGap);
    column_->addStrut(56 * kGap);
    column_->addWidget(buttons_);
    auto* label = new Remark(headline, look);
    label->setObjectName("headline");
    add(label);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void ReportDialog::add(QWidget* widget) {
    column_->insertWidget(column_->indexOf(buttons_), widget);
}

void ReportDialog::addRemark(const QString& text, Look look) {
    auto* remark = new Remark(text, look);
    remark->setTextInteractionFlags(Qt::TextSelectableByMouse);
    add(remark);
}

void ReportDialog::addTable(const QStringList& headers, const std::vector<QStringList>& rows) {
    if (rows.empty()) {
        return;
    }
    QTableWidget* table = makeTable("rows", headers);
    fillRows(table, rows);
    const int shownRows = std::clamp(table->rowCount(), 3, 12) + 2;
    table->setMinimumSize(100 * kGap, shownRows * table->verticalHeader()->defaultSectionSize());
    add(table);
}

void ReportDialog::present() {
    buttons_->addButton(QDialogButtonBox::Close)->setFocus();
    showDialog(this);
}

}  // namespace servodesk::ui
