#pragma once

#include <QCoreApplication>

#include "ui/motion/core_view.h"

namespace servodesk::ui {

/// For the workspace's head: shows itself while the server is enabled and does not listen.
class ModbusHint : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(ModbusHint)

public:
    ModbusHint(const MotionContext& context, const std::function<void()>& showPage);

private:
    void refresh() override;

    QWidget* content_;
};

}  // namespace servodesk::ui
