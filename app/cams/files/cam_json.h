#pragma once

#include <memory>
#include <vector>

#include "protocols/base/result.h"

class QJsonObject;

namespace servodesk::cams {

struct CamDesign;

/// The cams that a project keeps. Their names differ.
using ProjectCams = std::vector<std::shared_ptr<const CamDesign>>;

Result<CamDesign> readCamJson(const std::string& path);
Result<> writeCamJson(const std::string& path, const CamDesign& design);

/// Under the key "camDesigns" of a project, which is left out while there are none.
Result<ProjectCams> readProjectCams(const QJsonObject& project);
Result<> writeProjectCams(const ProjectCams& cams, QJsonObject& project);

/// In the place of the one of that name, or else at the end.
ProjectCams withCam(ProjectCams cams, const CamDesign& design);

}  // namespace servodesk::cams
