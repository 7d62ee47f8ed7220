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
TuningPageKind pageKind(const QString& id, const QString& title) {
    return {id, title, [](TuningHost& host) { return new Page(host); }};
}

}  // namespace

std::vector<TuningPageKind> pageKinds() {
    return {
        pageKind<ChecklistPage>("checklist", qt(Text::tr("Checklist"))),
        pageKind<StepsPage>("steps", StepsPage::tr("Steps")),
        pageKind<ResponsePage>("response", qt(Text::tr("Frequency response"))),
        pageKind<PredictionPage>("predict", qt(Text::tr("Predict"))),
        pageKind<AutotunePage>("autotune", qt(Text::tr("Autotune"))),
        pageKind<ReportPage>("report", qt(Text::tr("Report"))),
    };
}

}  // namespace servodesk::ui
