#pragma once

#include <vector>

#include <QCoreApplication>
#include <QWidget>

#include "motion_core/memory/memories.h"
#include "protocols/base/result.h"

/// A cam table as it is typed, and its picture.
namespace servodesk::ui {

/// Whole numbers between spaces, line ends, semicolons, or commas that a space follows.
Result<std::vector<core::CamElement>> parseCamTable(const QString& text);

/// One pass of a cam, as the core interpolates it.
class CamPreview : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CamPreview)

public:
    CamPreview();
    void setTable(const std::vector<core::CamElement>& table, bool isIncremental);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<core::CamElement> knots_;  ///< where the pass begins, and then the table
};

}  // namespace servodesk::ui
