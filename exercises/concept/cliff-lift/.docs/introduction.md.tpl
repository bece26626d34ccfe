# Introduction

%{concept:classes}

%{concept:errors}
