#include "ui/parameters/panels/storage_bar.h"

#include <QBoxLayout>
#include <QPushButton>

#include "app/device/eeprom.h"
#include "ui/qt_text.h"
#include "ui/shell/actions.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

StorageBar::StorageBar(Device& device, QAction* store) : DeviceView(device, {}), text_(wrappedLabel()) {
    text_->setObjectName("unstoredSettings");
    text_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    text_->setFixedHeight(2 * fontMetrics().lineSpacing());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(text_, 1);
    row->addWidget(makeActionButton("storeParameters", tr("Save to EEPROM"), store));
}

void StorageBar::refresh() {
    const std::size_t count = device().unstoredSettings().size();
    QStringList parts;
    if (count > 0) {
        parts << (count == 1 ? tr("● 1 change is not saved to EEPROM.")
                             : tr("● %1 changes are not saved to EEPROM.").arg(count));
    }
    if (device().isReady() && (device().isControlled() || count > 0)) {
        parts << reasonOf(checkDriveCommand(device(), "save_eeprom"));
    }
    text_->setText(parts.join(u' ').trimmed());
    text_->setToolTip(plainToolTip(text_->text()));
    setLook(text_, count > 0 ? Look::Warning : Look::Muted);
}

}  // namespace servodesk::ui
