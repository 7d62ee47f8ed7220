#pragma once

#include <string>
#include <vector>

/// Parameter names that several pages need.
namespace servodesk::ui {

constexpr int kTaskCount = 10;

/// "task3_delay"
inline std::string taskParameter(int task, const std::string& part) {
    return "task" + std::to_string(task) + "_" + part;
}

/// The switches of the functions of outputs 1 to 4.
inline std::vector<std::string> outputFunctionNames() {
    return {"output_error", "output_ready", "output_in_position", "output_speed_zero"};
}

}  // namespace servodesk::ui
