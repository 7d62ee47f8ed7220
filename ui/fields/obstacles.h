#pragma once

#include <QCoreApplication>

namespace servodesk {
class Device;
}

namespace servodesk::ui {

/// Why something cannot be done now and what to do about it, or empty. The axis has the last word.
class Obstacles {
    Q_DECLARE_TR_FUNCTIONS(Obstacles)

public:
    static QString toMotion(const Device& device);
    /// For what needs the power stage off.
    static QString toWorkAtRest(const Device& device);

private:
    static QString toControl(const Device& device);
};

}  // namespace servodesk::ui
