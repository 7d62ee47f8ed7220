#include "ui/setup/card.h"
#include "ui/setup/cascade.h"
#include "ui/setup/pages.h"
#include "ui/setup/step_panel.h"

namespace servodesk::ui {

QWidget* makeRegulatorPage(const PageContext& context) {
    auto* page = new QWidget;
    page->setLayout(
        columnOf({new Cascade(context.device), new StepPanel(context, StepPanel::Form::Strip), nullptr}));
    page->layout()->setSpacing(kGap);
    return page;
}

}  // namespace servodesk::ui
