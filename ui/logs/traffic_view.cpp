#include "ui/logs/traffic_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>

#include "app/files/file_io.h"
#include "ui/logs/traffic_model.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {

TrafficView::TrafficView(TrafficLog& log, Scheduler& scheduler, QWidget* parent)
    : QWidget(parent),
      model_(new TrafficModel(log, scheduler.now(), this)),
      table_(makeTableView(model_, {15, 16, 11, 42})),
      pause_(new QPushButton(icon("pause"), tr("Pause"))),
      nextLook_(scheduler) {
    table_->setObjectName("trafficTable");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(kGap, kGap / 2, kGap, kGap);
    column->setSpacing(kGap / 2);
    column->addLayout(makeControls());
    column->addWidget(table_);
}

QLayout* TrafficView::makeControls() {
    QLineEdit* filter = makeSearchField(tr("Filter frames"));
    filter->setObjectName("trafficFilter");
    auto* hideRoutine = new QCheckBox(tr("Hide routine polling"));
    hideRoutine->setObjectName("trafficHideRoutine");
    const auto applyFilter = [this, filter, hideRoutine] {
        model_->setFilter(filter->text(), hideRoutine->isChecked());
        table_->scrollToBottom();
    };
    connect(filter, &QLineEdit::textChanged, this, applyFilter);
    connect(hideRoutine, &QCheckBox::toggled, this, applyFilter);
    hideRoutine->setChecked(true);

    pause_->setObjectName("trafficPause");
    pause_->setCheckable(true);
    connect(pause_, &QPushButton::toggled, this, [this] { follow(); });
    auto* clearButton = new QPushButton(icon("delete"), tr("Clear"));
    clearButton->setObjectName("trafficClear");
    connect(clearButton, &QPushButton::clicked, model_, &TrafficModel::clear);
    auto* saveButton = new QPushButton(icon("save"), tr("Save…"));
    saveButton->setObjectName("trafficSave");
    saveButton->setToolTip(tr("Saves all frames as CSV, the hidden ones too"));
    connect(saveButton, &QPushButton::clicked, this, [this] { save(); });

    auto* row = new QHBoxLayout;
    row->setSpacing(kGap);
    row->addWidget(filter, 1);
    row->addWidget(hideRoutine);
    row->addStretch();
    row->addWidget(pause_);
    row->addWidget(clearButton);
    row->addWidget(saveButton);
    return row;
}

void TrafficView::setDevicesOpen(bool open) {
    if (open != devicesOpen_) {
        devicesOpen_ = open;
        follow();
    }
}

void TrafficView::showEvent(QShowEvent* /*event*/) {
    follow();
}

void TrafficView::follow() {
    nextLook_.stop();
    if (!isVisible() || pause_->isChecked()) {
        return;
    }
    const QScrollBar* bar = table_->verticalScrollBar();
    const bool wasAtEnd = bar->value() == bar->maximum();
    model_->catchUp();
    if (wasAtEnd) {
        table_->scrollToBottom();
    }
    if (devicesOpen_) {
        nextLook_.start(std::chrono::milliseconds(200), [this] { follow(); });
    }
}

void TrafficView::save() {
    // Taken now: routine frames could push out what the user saw while they choose a name.
    askSaveFile(this, tr("Save the traffic log"), tr("CSV table (*.csv)"), "traffic.csv",
                [this, csv = model_->toCsv()](const std::string& path) {
                    if (const Result<> saved = writeFile(path, csv); !saved) {
                        showError(this, tr("The log was not saved"), qt(saved.error().message));
                    }
                });
}

}  // namespace servodesk::ui
