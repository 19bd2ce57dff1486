# The build tree gets the layout of an installation: programs look for these in share/wold beside their bin.
set(share ${PROJECT_BINARY_DIR}/share/wold)
file(MAKE_DIRECTORY ${share}/textures)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/shaders ${share}/shaders SYMBOLIC)
find_path(DEJAVU_FOLDER DejaVuSans.ttf PATHS /usr/share/fonts/truetype/dejavu REQUIRED)
file(CREATE_LINK ${DEJAVU_FOLDER} ${share}/fonts SYMBOLIC)

wold_room(textures USES client_gl shared_noise shared_content)
wold_program(paint-textures textures/main.cpp assets_textures)
set_target_properties(paint-textures PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(
  OUTPUT ${share}/textures/noise.png
  COMMAND paint-textures ${share}/textures
  DEPENDS paint-textures
  COMMENT "Painting the textures")
add_custom_target(textures DEPENDS ${share}/textures/noise.png)
add_dependencies(wold textures)

wold_room(models USES shared_base glm::glm PRIVATE nlohmann_json::nlohmann_json)
wold_program(sculpt-models models/main.cpp assets_models)
set_target_properties(sculpt-models PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
file(MAKE_DIRECTORY ${share}/models)
add_custom_command(
  OUTPUT ${share}/models/player.glb
  COMMAND sculpt-models ${share}/models
  DEPENDS sculpt-models
  COMMENT "Sculpting the models")
add_custom_target(models DEPENDS ${share}/models/player.glb)
add_dependencies(wold models)

if(WOLD_TESTS)
  enable_testing()
  add_subdirectory(${PROJECT_SOURCE_DIR}/tests/assets ${PROJECT_BINARY_DIR}/tests/assets)
endif()
