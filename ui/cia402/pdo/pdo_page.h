#pragma once

#include <QCoreApplication>

#include "app/cia402/pdo/mapping.h"
#include "ui/fields/controls.h"
#include "ui/fields/device_view.h"

class QPushButton;
class QTableWidget;

namespace servodesk::ui {

class PdoEditor;

/// The drive's PDOs, edited as a draft that is checked as it changes and written by Apply.
class PdoPage : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(PdoPage)

public:
    explicit PdoPage(Device& device);

private:
    void refresh() override;
    void showEvent(QShowEvent* event) override;
    void read();
    void askToApply();
    void apply();
    void adopt(const cia402::PdoMapping& mapping);
    void showList();
    void showChosen();
    bool isEdited() const { return draft_ != shown_; }

    /// As it was last read.
    cia402::PdoMapping shown_;
    cia402::PdoMapping draft_;
    Subscription unappliedEdits_;  ///< held while the two differ
    bool needsReading_ = true;
    bool isBusy_ = false;
    QString outcome_;
    Look outcomeLook_ = Look::Muted;

    QTableWidget* list_;
    PdoEditor* editor_;
    Remark* findings_ = new Remark;
    QPushButton* read_;
    QPushButton* apply_;
};

}  // namespace servodesk::ui
