#pragma once

#include <QCoreApplication>

#include "ui/canopen/can_view.h"

class QTableWidget;

namespace servodesk::ui {

class Remark;

/// The node's transmit PDOs, a row for each mapped object, with the values that they bring.
class LivePdoPage : public CanView {
    Q_DECLARE_TR_FUNCTIONS(LivePdoPage)

public:
    explicit LivePdoPage(Device& device);

private:
    void refresh() override;
    void learn();
    void showPdo(const canopen::TransmitPdo& pdo, int& row);
    QString valueText(const canopen::MappedObject& object, const CanFrame& frame) const;
    QString advice() const;

    Remark* note_;
    QTableWidget* table_;
    std::vector<canopen::TransmitPdo> shown_;
    bool isLearning_ = false;
    Nanoseconds nextTryAt_{0};
    QString problem_;
};

}  // namespace servodesk::ui
