#pragma once

#include "ui/scope/analysis/chart_page.h"

namespace servodesk::ui {

class XyPage : public ChartPage {
    Q_DECLARE_TR_FUNCTIONS(XyPage)

public:
    XyPage();

protected:
    Work prepare() override;
    void offerOptions(QMenu& menu) override;

private:
    static void describe(const XyPoints& points, Outcome& outcome);

    QComboBox* x_;
    QComboBox* y_;
    bool hasEqualScales_ = false;
};

}  // namespace servodesk::ui
