#include "ui/backup/replace/drive_picker.h"

#include <QGridLayout>
#include <QPushButton>

#include "app/backup/restore_guard.h"
#include "protocols/base/text.h"
#include "ui/backup/backup_parts.h"
#include "ui/fields/controls.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

DrivePicker::DrivePicker(ReplaceSession& session, bool movesAxis)
    : session_(session),
      movesAxis_(movesAxis),
      list_(new DeliberateCombo),
      address_(new QLineEdit),
      connect_(makeStepButton("connect_address", tr("&Connect"), [this] { connectTyped(); })),
      state_(new Remark),
      axisLeaving_(session.machine.axisLeaving.connect(
          [this](const MachineAxis& leaving) { axis_ = axis_ == &leaving ? nullptr : axis_; })) {
    list_->setObjectName("drive");
    address_->setObjectName("address");
    address_->setPlaceholderText("tga:/dev/ttyUSB0");
    QLabel* listCaption = plainLabel(tr("&Drive"));
    QLabel* addressCaption = plainLabel(movesAxis ? tr("The spare's &address") : tr("Or an &address"));
    listCaption->setBuddy(list_);
    addressCaption->setBuddy(address_);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(kGap);
    grid->addWidget(listCaption, 0, 0);
    grid->addWidget(list_, 0, 1, 1, 2);
    grid->addWidget(addressCaption, 1, 0);
    grid->addWidget(address_, 1, 1);
    grid->addWidget(connect_, 1, 2);
    grid->addWidget(state_, 2, 1, 1, 2);
    connect(list_, &QComboBox::activated, this, [this](int index) {
        axis_ = listed_.at(static_cast<std::size_t>(index));
        chosen();
        refresh();
    });
    connect(address_, &QLineEdit::returnPressed, connect_, &QPushButton::click);
}

bool DrivePicker::isReady() const {
    return axis_ != nullptr && axis_->device()->isReady();
}

void DrivePicker::choose(MachineAxis* axis) {
    axis_ = axis;
}

void DrivePicker::suggest(const std::string& address) {
    address_->setText(qt(address));
}

void DrivePicker::refresh() {
    Machine::Axes axes = session_.machine.axes();
    std::erase_if(axes, [](const MachineAxis* axis) {
        return axis->device() == nullptr || axis->isOffline() ||
               axis->device()->dictionary().family() == "core";
    });
    axes.push_back(nullptr);
    if (std::exchange(listed_, axes) != axes) {
        list_->clear();
        list_->addItems(
            QStringList(static_cast<qsizetype>(axes.size()), tr("One that is not in the project")));
    }
    for (int index = 0; const MachineAxis* axis : listed_) {
        if (axis != nullptr) {
            list_->setItemText(index, qt(axis->name() + " – " + axis->address()));
        }
        if (axis == axis_) {
            list_->setCurrentIndex(index);
        }
        ++index;
    }
    setEnabled(!session_.isBusy());
    if (axis_ == nullptr) {
        state_->say(tr("Give its address, and connect."), Look::Muted);
    } else if (const Device& device = *axis_->device(); !device.isReady()) {
        state_->say(tr("No contact. %1").arg(qt(device.problem())), Look::Warning);
    } else if (const std::string notice = device.restoreGuard().notice(); !notice.empty()) {
        state_->say(qt(notice), Look::Warning);
    } else {
        const Identity& identity = device.identity();
        state_->say(
            tr("%1, firmware %2, over %3").arg(qt(identity.model), qt(identity.firmware), qt(identity.link)),
            Look::Good);
    }
}

void DrivePicker::adoptCurrent() {
    MachineAxis* current = session_.machine.current();
    axis_ = current->device() != nullptr ? current : nullptr;
    chosen();
    session_.report(axis_ != nullptr ? Result<>() : fail(Cause::Invalid, current->failure()));
}

void DrivePicker::connectTyped() {
    const std::string address = address_->text().trimmed().toStdString();
    Machine& machine = session_.machine;
    if (!movesAxis_ || axis_ == nullptr) {
        const Result<> connected = machine.connect(address);
        connected ? adoptCurrent() : session_.report(connected);
    } else if (const Result<> possible = machine.checkConnection(address, axis_); !possible) {
        session_.report(possible);
    } else if (address != axis_->address()) {
        tasks_.run(axis_->release(), [this, address, moved = axis_](const Result<>& /*released*/) {
            // The old drive may well be dead, and then there is nothing to put back.
            if (axis_ == moved) {
                session_.machine.reconnect(*moved, address);
                adoptCurrent();
            }
        });
    }
}

void askToDiscard(QWidget* parent, RecordRef record, std::function<void(const Result<>&)> done) {
    const QString text = DrivePicker::tr(
        "Its drive can then be enabled as it is, with whatever part of the restore it holds. Do "
        "this only for a drive that is gone, or that you have set up by other means.");
    askConfirmation(parent, DrivePicker::tr("Discard the record?"), text, DrivePicker::tr("Discard"),
                    [record = std::move(record), done = std::move(done)] { done(removeRecord(*record)); });
}

}  // namespace servodesk::ui
