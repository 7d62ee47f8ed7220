#include "ui/tuning/tuning_pages.h"

#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/tuning/autotune/autotune_page.h"
#include "ui/tuning/checklist/checklist_page.h"
#include "ui/tuning/report/report_page.h"
#include "ui/tuning/response/prediction_page.h"
#include "ui/tuning/response/response_page.h"
#include "ui/tuning/steps/steps_page.h"

namespace servodesk::ui {
namespace {

template <class Page>
TuningPageKind pageKind(const QString& id, const Text& title) {
    return {id, qt(title), [](TuningHost& host) { return new Page(host); }};
}

}  // namespace

std::vector<TuningPageKind> pageKinds() {
    return {
        pageKind<ChecklistPage>("checklist", Text::tr("Checklist")),
        pageKind<StepsPage>("steps", Text::tr("Steps")),
        pageKind<ResponsePage>("response", Text::tr("Frequency response")),
        pageKind<PredictionPage>("predict", Text::tr("Predict")),
        pageKind<AutotunePage>("autotune", Text::tr("Autotune")),
        pageKind<ReportPage>("report", Text::tr("Report")),
    };
}

}  // namespace servodesk::ui
