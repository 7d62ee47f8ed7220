#include "ui/parameters/panels/description_bar.h"

#include <QBoxLayout>

#include "app/project/description_device.h"
#include "protocols/base/text.h"
#include "ui/device_task.h"
#include "ui/fields/controls.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

DescriptionBar::DescriptionBar(Device& device, const std::function<void()>& showWarnings)
    : DeviceView(device, {}), devices_(new QComboBox), summary_(plainLabel()), warnings_(new LinkButton) {
    devices_->setObjectName("describedDevice");
    devices_->setAccessibleName(tr("Device"));
    devices_->setMaxVisibleItems(20);
    devices_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    devices_->setMaximumWidth(68 * kGap);
    summary_->setObjectName("descriptionSummary");
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    warnings_->setObjectName("descriptionWarnings");
    connect(warnings_, &LinkButton::clicked, this, showWarnings);
    connect(devices_, &QComboBox::activated, this, [&device](int place) {
        device.run(device.useOption("device", std::to_string(place + 1)), [&device](const Result<>& chosen) {
            if (!chosen && chosen.error().cause != Cause::Cancelled) {
                device.notice.notify(Severity::Error, chosen.error().message);
            }
        });
    });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(kGap + kGap / 2);
    row->addWidget(devices_);
    row->addWidget(summary_, 1);
    row->addWidget(warnings_);
}

void DescriptionBar::refresh() {
    const std::optional<ShownDescription> shown = descriptionOf(device());
    devices_->setVisible(shown && shown->file->devices.size() > 1);
    warnings_->setVisible(shown && !shown->file->warnings.empty());
    if (!shown) {
        summary_->setText(device().problem().empty() ? tr("Reading the file…") : qt(device().problem()));
        return;
    }
    const std::vector<canopen::DeviceDescription>& all = shown->file->devices;
    for (auto place = static_cast<std::size_t>(devices_->count()); place < all.size(); ++place) {
        devices_->addItem(tr("%1 (%2, revision %3)")
                              .arg(qt(all[place].name), qt(formatHex(all[place].product, 8)),
                                   qt(formatHex(all[place].revision, 8))));
    }
    devices_->setCurrentIndex(static_cast<int>(shown->chosen));

    const canopen::DeviceDescription& described = shown->device();
    QStringList facts{all.size() > 1 ? tr("%1 devices").arg(all.size()) : qt(described.name),
                      tr("vendor %1").arg(qt(formatHex(described.vendor, 1)))};
    if (all.size() == 1) {
        facts << tr("product %1").arg(qt(formatHex(described.product, 1)));
    }
    facts << tr("%1 objects, %2 entries")
                 .arg(described.objects.size())
                 .arg(device().dictionary().parameters().size());
    facts.removeAll(QString());
    summary_->setText(facts.join("  ·  "));
    const std::size_t count = shown->file->warnings.size();
    warnings_->setText(count == 1 ? tr("1 warning…") : tr("%1 warnings…").arg(count));
    warnings_->updateGeometry();
}

}  // namespace servodesk::ui
