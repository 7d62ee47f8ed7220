#include "ui/widgets/tables.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>

#include "ui/theme/theme.h"

namespace servodesk::ui {

void makeCompact(QTableView* table) {
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);

    const int rowHeight = table->fontMetrics().height() + kGap;
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(rowHeight);
    table->verticalHeader()->setDefaultSectionSize(rowHeight);

    QHeaderView* header = table->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    header->setStretchLastSection(true);
}

QTableView* makeTableView(QAbstractItemModel* model, std::initializer_list<int> columnWidths) {
    auto* table = new QTableView;
    table->setModel(model);
    makeCompact(table);
    table->setAlternatingRowColors(true);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    QHeaderView* header = table->horizontalHeader();
    int column = 0;
    for (const int digits : columnWidths) {
        header->resizeSection(column++, table->fontMetrics().horizontalAdvance(QString(digits, u'0')));
    }
    return table;
}

QLineEdit* makeSearchField(const QString& placeholder) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->addAction(icon("search", &Colors::muted), QLineEdit::LeadingPosition);
    field->setMaximumWidth(280);
    return field;
}

}  // namespace servodesk::ui
