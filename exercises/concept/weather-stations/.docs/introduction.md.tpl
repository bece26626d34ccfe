# Introduction

%<concept:promises>
