#include <QPushButton>

#include "ui/device_task.h"
#include "ui/fields/live_fields.h"
#include "ui/fields/obstacles.h"
#include "ui/setup/card.h"
#include "ui/setup/pages.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

class ReferencePage : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(ReferencePage)

public:
    explicit ReferencePage(Device& device) : DeviceView(device, {}) {
        set_->setObjectName("set_reference");
        setLook(set_, Look::Primary);
        connect(set_, &QPushButton::clicked, this, [this] { askToSet(); });

        auto* position = new Card(tr("Reference point"));
        position->add(new ReadoutField(device, "actual_position", ReadoutField::Size::Large));
        position->addSpace();
        position->add(rowOf({set_, nullptr}));
        position->add(obstacle_);

        auto* help = new Card(tr("How it works"));
        for (const QString& paragraph :
             {tr("Absolute moves count from the reference point. Bring the axis there, switch the power "
                 "stage off, and make the position zero. The shaft does not move."),
              tr("After switching on, the drive counts from the resolver's zero. To find the reference point "
                 "again by a sensor on input 4, give task 1 the Homing function.")}) {
            help->add(wrappedLabel(paragraph));
        }
        layOutSideBySide(this, {{position, 1}, {help, 2}});
    }

private:
    void refresh() override {
        const QString obstacle = Obstacles::toWorkAtRest(device());
        obstacle_->say(obstacle, Look::Warning);
        set_->setEnabled(obstacle.isEmpty());
    }

    void askToSet() {
        askConfirmation(this, tr("Make the present position zero?"),
                        tr("Every absolute target, those of the tasks included, will count from here."),
                        tr("Set to zero"), [this] {
                            runAndReport(device(), device().axis()->setReference(),
                                         tr("The present position is now the reference point."));
                        });
    }

    QPushButton* set_ = new QPushButton(tr("Set the position to zero…"));
    Remark* obstacle_ = new Remark;
};

}  // namespace

QWidget* makeReferencePage(const PageContext& context) {
    return new ReferencePage(context.device);
}

}  // namespace servodesk::ui
