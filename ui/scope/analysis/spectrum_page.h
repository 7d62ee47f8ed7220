#pragma once

#include "ui/scope/analysis/chart_page.h"
#include "ui/scope/analysis/spectrum_chart.h"

namespace servodesk::ui {

class SpectrumPage : public ChartPage {
    Q_DECLARE_TR_FUNCTIONS(SpectrumPage)

public:
    SpectrumPage();

protected:
    Work prepare() override;
    void offerOptions(QMenu& menu) override;

private:
    static constexpr double kNoAveraging = -1;

    static std::vector<std::pair<QString, SpectrumWindow>> windows();
    static QString describe(const Spectrum& spectrum, SpectrumWindow window);
    static QString warningsOf(const Spectrum& spectrum);

    QComboBox* channel_;
    SpectrumOptions options_;
    double overlap_ = options_.overlap;  ///< or kNoAveraging
    SpectrumLook look_;
};

}  // namespace servodesk::ui
