#include <QGridLayout>
#include <QPushButton>

#include "ui/fields/live_fields.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/setup/pages.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::ui {
namespace {

class FaultList : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(FaultList)

public:
    explicit FaultList(Device& device) : DeviceView(device, {"faults"}) {
        text_->setObjectName("faults");
        text_->setTextFormat(Qt::RichText);
        text_->setAlignment(Qt::AlignTop);
        setLayout(columnOf({state_, text_}));
    }

private:
    void refresh() override {
        const Axis* axis = device().axis();
        const bool isKnown = axis != nullptr && axis->status().known;
        QStringList paragraphs;
        for (const Fault& fault : isKnown ? axis->faults() : std::vector<Fault>()) {
            paragraphs << QString("<p><b>%1</b><br>%2<br>%3</p>")
                              .arg(qt(fault.label).toHtmlEscaped(), qt(fault.cause).toHtmlEscaped(),
                                   tr("Remedy: %1").arg(qt(fault.remedy)).toHtmlEscaped());
        }
        text_->setText(paragraphs.join(QString()));
        text_->setVisible(!paragraphs.isEmpty());
        if (!isKnown) {
            state_->say(tr("Not known without contact with a drive."), Look::Muted);
        } else if (paragraphs.isEmpty() && !axis->status().fault) {
            state_->say(tr("No fault."), Look::Good);
        } else {
            state_->say(tr("Remove the cause, then clear the fault."), Look::Error);
        }
    }

    Remark* state_ = new Remark;
    QLabel* text_ = wrappedLabel();
};

/// The same cards fill the page and the detached window.
class MonitorCards {
    Q_DECLARE_TR_FUNCTIONS(MonitorCards)

public:
    static Card* values(Device& device) {
        auto* card = new Card(tr("Live values"));
        for (const char* name : {"actual_position", "actual_speed", "q_current"}) {
            card->add(new ReadoutField(device, name, ReadoutField::Size::Large));
        }
        card->addFields(
            device, {"position_error", "d_current", "rotor_angle", "i2t_load", "dc_bus", "analogue_input"});
        return card;
    }

    static Card* lamps(Device& device) {
        auto* card = new Card(tr("Status"));
        card->add(makeLampGrid(device, "status", 2));
        card->addHeading(tr("Inputs"));
        card->add(makeLampGrid(device, "inputs", 4));
        card->addHeading(tr("Outputs"));
        card->add(makeLampGrid(device, "outputs", 4));
        return card;
    }

    static Card* faults(Device& device) {
        auto* card = new Card(tr("Faults"));
        card->add(new FaultList(device));
        return card;
    }
};

/// A window of its own, so hiding the page that owns it does not hide it.
class MonitorWindow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MonitorWindow)

public:
    MonitorWindow(Device& device, QWidget* owner) : QWidget(owner, Qt::Tool) {
        setObjectName("monitor_window");
        setWindowTitle(tr("Monitor: %1").arg(qt(device.address().text())));
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(kGap, kGap, kGap, kGap);
        grid->setSpacing(kGap);
        grid->addWidget(MonitorCards::values(device), 0, 0);
        grid->addWidget(MonitorCards::lamps(device), 0, 1);
        grid->addWidget(MonitorCards::faults(device), 1, 0, 1, 2);
        grid->addWidget(new StopButton, 2, 1, Qt::AlignRight);
    }
};

class MonitorPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MonitorPage)

public:
    explicit MonitorPage(Device& device) {
        auto* detach = new QPushButton(icon("detach"), tr("Open in its own window"));
        detach->setObjectName("detach_monitor");
        detach->setEnabled(device.axis() != nullptr);
        connect(detach, &QPushButton::clicked, this, [this, &device] {
            if (window_ == nullptr) {
                window_ = new MonitorWindow(device, this);
            }
            window_->show();
            window_->raise();
        });
        Card* lamps = MonitorCards::lamps(device);
        lamps->add(columnOf({nullptr}), 1);
        lamps->add(rowOf({detach, nullptr}));
        layOutSideBySide(this,
                         {{MonitorCards::values(device), 1}, {lamps, 1}, {MonitorCards::faults(device), 1}});
    }

private:
    MonitorWindow* window_ = nullptr;
};

}  // namespace

QWidget* makeMonitorPage(const PageContext& context) {
    return new MonitorPage(context.device);
}

}  // namespace servodesk::ui
